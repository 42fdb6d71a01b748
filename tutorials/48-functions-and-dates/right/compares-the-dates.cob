      * Compares the dates first, and limits the fine with an IF.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. OVERDUE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BORROWED               PIC 9(8).
       01  TODAY                  PIC 9(8).
       01  DUE-ON                 PIC 9(8).
       01  DAYS-LATE              PIC 9(5).
       01  FINE                   PIC 9(5)V99.
       01  DUE-OUT                PIC 9999/99/99.
       01  DAYS-OUT               PIC Z(6)9.
       01  FINE-OUT               PIC $9.99.

       PROCEDURE DIVISION.
           DISPLAY 'Borrowed? (YYYYMMDD) ' WITH NO ADVANCING
           ACCEPT BORROWED
           IF FUNCTION TEST-DATE-YYYYMMDD(BORROWED) = 0
               PERFORM SHOW-DUE
           ELSE
               DISPLAY 'No such date'
           END-IF
           STOP RUN.

       SHOW-DUE.
           ACCEPT TODAY FROM DATE YYYYMMDD
           COMPUTE DUE-ON = FUNCTION DATE-OF-INTEGER(
               21 + FUNCTION INTEGER-OF-DATE(BORROWED))
           MOVE DUE-ON TO DUE-OUT
           DISPLAY 'Due ' DUE-OUT
           IF TODAY > DUE-ON
               PERFORM SHOW-FINE
           ELSE
               DISPLAY 'No fine'
           END-IF.

       SHOW-FINE.
           COMPUTE DAYS-LATE = FUNCTION INTEGER-OF-DATE(TODAY)
                             - FUNCTION INTEGER-OF-DATE(DUE-ON)
           MULTIPLY DAYS-LATE BY 0.15 GIVING FINE
           IF FINE > 9
               MOVE 9 TO FINE
           END-IF
           MOVE DAYS-LATE TO DAYS-OUT
           MOVE FINE TO FINE-OUT
           DISPLAY 'Days late: ' FUNCTION TRIM(DAYS-OUT)
               ', fine ' FINE-OUT.
