*
* Writes textfile, the file of 18 students, on your own disk.
* Each student is a card of words, which "enrol" splits into the
* fixed fields of a record.
*
 identification division.
 program-id. cbl43.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select roll assign to 'textfile'.

 data division.
 file section.
 fd  roll
     label records are standard.
 01  pupil.
     02 pupil-number    pic x(4).
     02 surname         pic x(17).
     02 initials        pic x(3).
     02 age             pic 99.
     02 sex             pic x.
     02 class-number    pic 9.
     02 school-number   pic 9.
*    Algebra, geometry, physics, chemistry and English.
     02 mark            pic 999 occurs 5 times.

 working-storage section.
 01  card               pic x(60).
 01  enrolled           pic 99.

 procedure division.
     open output roll.
     move 0 to enrolled.
     move '1234 Smith SA 14 m 1 3 75 100 75 65 84' to card.
     perform enrol.
     move '1236 Jones TO 14 m 2 2 76 78 55 57 78' to card.
     perform enrol.
     move '1238 Winterbourne MS 14 m 3 1 78 88 56 67 88' to card.
     perform enrol.
     move '1239 Harrison K 14 m 4 2 22 87 65 87 68' to card.
     perform enrol.
     move '1240 Graham JW 14 m 2 1 0 68 75 67 87' to card.
     perform enrol.
     move '1242 Welch JW 14 m 3 1 75 75 76 75 75' to card.
     perform enrol.
     move '1243 Dirksen PH 14 m 4 2 74 85 54 68 84' to card.
     perform enrol.
     move '1245 Cowan DD 15 f 3 3 55 66 77 88 99' to card.
     perform enrol.
     move '1249 Sullivan J 15 f 4 2 44 55 66 77 88' to card.
     perform enrol.
     move '1256 Kitchen MP 14 m 4 3 74 49 100 97 36' to card.
     perform enrol.
     move '1266 Taylor YO 13 f 3 3 95 83 72 66 55' to card.
     perform enrol.
     move '1268 Allen TT 13 f 2 1 98 84 73 65 59' to card.
     perform enrol.
     move '1270 Xerxes X 13 f 1 3 99 88 77 66 55' to card.
     perform enrol.
     move '1272 Zimmerman AB 13 f 3 2 95 85 78 61 57' to card.
     perform enrol.
     move '1375 Quantas FL 15 m 2 2 66 66 66 66 66' to card.
     perform enrol.
     move '1388 Beatle RA 15 f 1 1 65 62 73 76 87' to card.
     perform enrol.
     move '1390 Cruikshank TR 15 f 3 3 55 64 77 76 85' to card.
     perform enrol.
     move '1393 Hopper BU 15 f 2 3 45 69 37 26 35' to card.
     perform enrol.
     close roll.
     display enrolled ' students written to textfile.'.
     stop run.

 enrol.
     unstring card delimited by space
         into pupil-number surname initials age sex
              class-number school-number
              mark(1) mark(2) mark(3) mark(4) mark(5).
     write pupil.
     add 1 to enrolled.
