* Count the votes for the name of the zoo's new otter.
 identification division.
 program-id. votes.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select ballot-file assign to 'ballots'.

 data division.
 file section.
 fd  ballot-file
     label records are standard.
 01  ballot-record     pic x(9).

 working-storage section.
 01  ballot.
     02 voter          pic x(8).
     02 choice         pic 9.
 01  vote-table.
     02 votes          pic 99 occurs 4 times.
 01  n                 pic 9.

 procedure division.
     move zeros to vote-table.
     open input ballot-file.
     perform read-ballot.
     perform count-ballot until voter = high-values.
     close ballot-file.
     display 'The whole table: ' vote-table.
     move 1 to n.
     perform show-votes 4 times.
     stop run.

 count-ballot.
     add 1 to votes(choice).
     perform read-ballot.

 show-votes.
     display 'Name ' n ' has ' votes(n) ' votes'.
     add 1 to n.

 read-ballot.
     read ballot-file into ballot
         at end move high-values to voter.
