- model: first-look
  title: A first look
  story: One all_different, one B, and a search that decides it both ways.
- model: timetable
  title: An over-constrained timetable
  story: Six exams in three slots cannot please every class. Please as many as possible.
- model: optional-machines
  title: Optional machines
  story: Hire as few machines as will get five jobs done in time.
- model: packing
  title: Loading a van
  story: Can four crates all stand on the floor, or must some be stacked?
- model: round-trip
  title: One round trip
  story: Five stops each pick a successor. One tour, or several loops?
