* One line of a league table.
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
* Describe table-line here, with the fields team-out (10
* characters), scored-out, let-in-out and difference-out.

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
