* Has a signed working item, and an edited item for each figure.
 identification division.
 program-id. gas.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  units-used        pic 9(4).
 01  cost              pic 9(5)v99.
 01  due               pic s9(5)v99.
 01  cost-out          pic $(3),$(2)9.9(2).
 01  due-out           pic $(3),$(2)9.9(2)cr.

 procedure division.
     display 'Units used? (4 digits)'.
     accept units-used.
     compute cost = units-used * 1.37.
     compute due = cost - 600.
     move cost to cost-out.
     move due to due-out.
     display 'Cost ' cost-out.
     display 'Due  ' due-out.
     stop run.
