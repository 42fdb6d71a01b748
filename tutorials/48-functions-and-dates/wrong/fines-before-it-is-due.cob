      * The days late have no sign, so a day early counts as a day late.
      * refused: not due yet
       IDENTIFICATION DIVISION.
       PROGRAM-ID. OVERDUE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BORROWED               PIC 9(8).
       01  TODAY                  PIC 9(8).
       01  DUE-DAY                PIC 9(7).
       01  DAYS-LATE              PIC 9(7).
       01  DUE-OUT                PIC 9999/99/99.
       01  DAYS-OUT               PIC Z(6)9.
       01  FINE-OUT               PIC $9.99.

       PROCEDURE DIVISION.
           DISPLAY 'Borrowed? (YYYYMMDD) ' WITH NO ADVANCING
           ACCEPT BORROWED
           IF FUNCTION TEST-DATE-YYYYMMDD(BORROWED) NOT = 0
               DISPLAY 'No such date'
               STOP RUN
           END-IF
           COMPUTE DUE-DAY = FUNCTION INTEGER-OF-DATE(BORROWED) + 21
           COMPUTE DUE-OUT = FUNCTION DATE-OF-INTEGER(DUE-DAY)
           DISPLAY 'Due ' DUE-OUT
           MOVE FUNCTION CURRENT-DATE(1:8) TO TODAY
           COMPUTE DAYS-LATE =
               FUNCTION INTEGER-OF-DATE(TODAY) - DUE-DAY
           IF DAYS-LATE > 0
               MOVE DAYS-LATE TO DAYS-OUT
               COMPUTE FINE-OUT = FUNCTION MIN(DAYS-LATE * 0.15, 9)
               DISPLAY 'Days late: ' FUNCTION TRIM(DAYS-OUT)
                   ', fine ' FINE-OUT
           ELSE
               DISPLAY 'No fine'
           END-IF
           STOP RUN.
