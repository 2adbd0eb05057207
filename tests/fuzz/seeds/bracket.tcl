# Three bars that meet at one node
wipe
model BasicBuilder -ndm 2 -ndf 2
set bay 72.; set E 3000 ;# ksi
set area(thick) [expr {2 * 5}]
node 1 0 0
node 2 [expr 2*$bay] 0
node 3 [expr {$bay * 7 / 3}] 0
node 4 $bay [expr sqrt(pow(96, 2))] -mass 0.5 0.5
fixY 0 1 1
uniaxialMaterial Elastic 1 $E
element truss 1 1 4 $area(thick) 1
element Truss 2 2 4 [expr 11/2] 1
element truss 3 3 4 \
    5.0 1
timeSeries Linear 1
pattern Plain 1 1 {
    # At the top
    load 4 100 -50
}
integrator LoadControl 0.1
analysis Static
set ok [analyze 10]
foreach node {1 2 3 4} {
    puts "node $node: [nodeDisp $node]"
}
