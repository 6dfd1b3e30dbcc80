p_sb_above_25_long: {quantity: sb_sb0, statistic: above, threshold: 0.25, years: {last: 10}}
sb_sb0_long: {quantity: sb_sb0, years: {last: 10}}
p_sb_above_sbmsy: {quantity: sb_sbmsy, statistic: above, threshold: 1}
p_f_below_fmsy: {quantity: f_fmsy, statistic: below, threshold: 1}
kobe_green: {statistic: kobe-green}
yield_short: {quantity: yield_msy, years: {first: 10}}
yield_long: {quantity: yield_msy, years: {last: 10}}
catch_variability: {quantity: landings, statistic: variability}
years_closed: {quantity: landings, statistic: years-at-zero}
years_to_rebuild: {quantity: sb_sbmsy, statistic: years-to-reach, threshold: 1}
risk_1: {quantity: sb_sb0, statistic: below, threshold: 0.2}
risk_2: {quantity: sb_sb0, statistic: ever-below, threshold: 0.2}
risk_3: {quantity: sb_sb0, statistic: worst-year-below, threshold: 0.2}
discards: {quantity: discards}
