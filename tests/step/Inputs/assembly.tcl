# For Open CASCADE's Draw: a cart with a frame and two axles of two wheels each.
pload MODELING XDE OCAF
NewDocument D MDTV-XCAF
box frame 100 50 5
pcylinder wheel 10 3
pcylinder rod 2 60
proc label {shape name} {
  global D $shape
  set entry [XAddShape D $shape 0]
  SetName D $entry $name
  return $entry
}
proc assembly {name args} {
  global D placed
  set entry [XNewShape D]
  SetName D $entry $name
  set offset 0
  foreach part $args {
    XGetShape placed D $part
    ttranslate placed [incr offset 30] 0 0
    XAddComponent D $entry placed
  }
  XUpdateAssemblies D
  return $entry
}
set wheelLabel [label wheel Wheel]
set axleLabel [assembly "Axle unit" $wheelLabel $wheelLabel [label rod Rod]]
assembly Cart $axleLabel $axleLabel [label frame Frame]
WriteStep D cart.stp
