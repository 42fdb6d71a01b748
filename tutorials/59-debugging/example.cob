      * The week's rainfall. This program has a bug.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RAINFALL.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  READINGS               PIC X(14) VALUE '04001225000108'.
       01  FILLER REDEFINES READINGS.
           05 RAIN                PIC 99 OCCURS 7 TIMES.
       01  D                      PIC 9.
       01  TOTAL                  PIC 999 VALUE 0.
       01  WETTEST                PIC 99 VALUE 0.

       PROCEDURE DIVISION.
       MAIN-LINE SECTION.
       100-START.
           PERFORM 200-ONE-DAY THRU 200-EXIT
               VARYING D FROM 1 BY 1 UNTIL D > 7
           DISPLAY 'Total ' TOTAL ' mm'
           DISPLAY 'Wettest day ' WETTEST ' mm'
           STOP RUN.

       DAILY-WORK SECTION.
       200-ONE-DAY.
           IF RAIN(D) = 0
               GO TO 200-EXIT.
           IF RAIN(D) > WETTEST
               MOVE RAIN(D) TO WETTEST
           ADD RAIN(D) TO TOTAL.
       200-EXIT.
           EXIT.
