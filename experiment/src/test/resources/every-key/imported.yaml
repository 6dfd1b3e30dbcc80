# The test puts a small Stock Synthesis run beside this file.
format: 1
simulations: 1
projection_years: 2
stocks: [{name: A, ss3: small-3.30}]
procedures: [{name: P, type: constant-catch, tac: 40}]
