# ./shoal run configs/tutorial/carry-over.yaml --plugin configs/tutorial/CarryOver.java
format: 1
name: Carry-over of unused quota
simulations: 50
projection_years: 30
model: ../blue-deacon-model.yaml

procedures:
  - {name: P*, type: pstar, interval: 4}
  - name: P* with carry-over
    type: CarryOver
    share: 0.1
    procedure: {type: pstar, interval: 4}
