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
- model: allowed-rows
  title: Allowed rows
  story: Three variables and six allowed rows. One row and one non-row keep the checks asleep.
- model: dictionary-order
  title: Dictionary order
  story: Two words of three letters. Which position decides their order?
- model: rest-rules
  title: Rest rules
  story: An automaton reads one nurse's shifts. Are the rules kept, broken, or still open?
- model: two-days-off
  title: Two days off in a row
  story: An automaton that guesses where the rest begins. To be sure of a rejection, every guess must fail.
- model: bicycle
  title: Build a bicycle
  story: The catalogue is a decision diagram, and each path through it is a bicycle on sale.
- model: colours-in-order
  title: Colours in order
  story: No green before the first red, and no blue before the first green. An automaton counts how far it has come.
- model: count
  title: Three sixes
  story: Five dice. The sure sixes and the possible ones close in on the count.
- model: all-different-except
  title: Different, or off duty
  story: Any number of people may take 0, but no other value twice.
- model: all-equal
  title: One value for all
  story: Three domains, and the values that they have in common.
- model: member
  title: Is it in the list?
  story: A variable looks for its own value among three others.
- model: three-boxes
  title: Three boxes
  story: Five things and three boxes. One packing and one overflow keep the checks asleep.
- model: who-sits-where
  title: Who sits where
  story: Guests pick seats, and seats get name cards. One pairing keeps the check asleep.
- model: some-stops
  title: Some of the stops
  story: A van may skip three of five stops. Can it still get round the other two?
