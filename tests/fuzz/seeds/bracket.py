"""Three bars that meet at one node."""
import math
import openseespy.opensees as ops

ops.wipe()
ops.model('basic', '-ndm', 2, '-ndf', 2)
bay, E = 72.0, 3_000  # in, ksi
areas = {'thick': 10, 'thin': 10 / 2}
top = [bay, math.sqrt(96**2)]
ops.node(1, 0, 0); ops.node(2, 2 * bay, 0)
ops.node(3, bay * 7 / 3,
         0)
ops.node(4, *top)
ops.fixY(0, 1, 1)
ops.uniaxialMaterial("Elastic", 1, E)
ops.element("Truss", 1, 1, 4, areas['thick'], 1)
ops.element("Truss", 2, 2, 4, areas['thin'], 1)
ops.element("Truss", 3, *(3, 4), 5.0, 1)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
ops.load(4, 100, -50)
ops.integrator("LoadControl", 0.1)
ops.analysis("Static")
ok = ops.analyze(10)
for tag in range(1, 5):
    print(f"node {tag}", ops.nodeDisp(tag))
