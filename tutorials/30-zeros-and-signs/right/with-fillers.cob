* Makes the gaps with fillers, and has no more digits than it
* needs.
 identification division.
 program-id. league.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  team              pic x(10).
 01  scored            pic 999.
 01  let-in            pic 999.
 01  table-line.
     02 team-out       pic x(10).
     02 filler         pic xx value spaces.
     02 scored-out     pic zz9.
     02 filler         pic xx value spaces.
     02 let-in-out     pic zz9.
     02 filler         pic x value space.
     02 difference-out pic +++9.

 procedure division.
     display 'Team, goals for, goals against? (3 digits each)'.
     move spaces to team.
     accept team.
     accept scored.
     accept let-in.
     move team to team-out.
     move scored to scored-out.
     move let-in to let-in-out.
     subtract let-in from scored giving difference-out.
     display table-line.
     stop run.
