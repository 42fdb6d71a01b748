* Shows no plus.
* refused: a fine season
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
     02 scored-out     pic z(4)9.
     02 let-in-out     pic z(4)9.
     02 difference-out pic -(4)9.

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
