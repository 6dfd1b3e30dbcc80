1 # benchmarks
2 # MSY
0.4 # SPR target
0.35 # biomass target
0 0 0 0 -2 0 # years of the benchmarks
1 # their relative F
1 # forecast at F_SPR
2 # years
1 # F scalar
0 0 -2 0 # years of the forecast's means
2 # control rule
0.4 # inflection
0.1 # cutoff
0.9 # buffer
3 3 # loops
0 0 0 # recruitment
2012 # first year of caps and allocations
0 # implementation error
0 0 0 # rebuilder
1 # relative F from the years
3 # retained biomass
-1 500 # caps by fleet
-1 # caps by area
1 2 # groups
0.6 0.4 # shares
2 # fixed catches
-1 # basis with each
2011 1 1 80 3
2011 1 2 0.25 99
999
