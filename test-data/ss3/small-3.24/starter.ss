data.ss
control.ss
0 0 1 # values, display, detail
0 0 0 1 1 0 10 0 1 0 -1 -1
0 # extra years
0.0001 0 # convergence, retrospective year
1 # youngest summary age
1 1 4 # depletion and SPR
1 0 # F_std: units, basis
999
