      * The pumpkin show: a catalogue, and then the results.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PUMPKINS.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ENTRY-FILE ASSIGN TO 'pumpkins.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT CATALOGUE ASSIGN TO 'catalogue.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT WORK-FILE ASSIGN TO 'sortwork'.

       DATA DIVISION.
       FILE SECTION.
       FD  ENTRY-FILE.
       01  ENTRY-RECORD.
           05 FILLER              PIC X(25).
           05 FILLER              PIC X.
              88 FAIRLY-GROWN     VALUE 'Y'.
       FD  CATALOGUE.
       01  CATALOGUE-RECORD       PIC X(26).
       SD  WORK-FILE.
       01  WORK-RECORD.
           05 GROWER              PIC X(10).
           05 PUMPKIN             PIC X(12).
           05 KILOS               PIC 999.
           05 FILLER              PIC X.

       WORKING-STORAGE SECTION.
       01  PLACE                  PIC 9 VALUE 0.
       01  ENTRY-FLAG             PIC X VALUE 'N'.
           88 NO-MORE-ENTRIES     VALUE 'Y'.
       01  WORK-FLAG              PIC X VALUE 'N'.
           88 NO-MORE-RESULTS     VALUE 'Y'.

       PROCEDURE DIVISION.
           SORT WORK-FILE ON ASCENDING KEY PUMPKIN
               USING ENTRY-FILE
               GIVING CATALOGUE
           SORT WORK-FILE ON DESCENDING KEY KILOS
                          ON ASCENDING KEY GROWER
               INPUT PROCEDURE IS PICK-ENTRIES
               OUTPUT PROCEDURE IS SHOW-RESULTS
           STOP RUN.

       PICK-ENTRIES.
           OPEN INPUT ENTRY-FILE
           PERFORM UNTIL NO-MORE-ENTRIES
               READ ENTRY-FILE
                   AT END
                       SET NO-MORE-ENTRIES TO TRUE
                   NOT AT END
                       IF FAIRLY-GROWN
                           RELEASE WORK-RECORD FROM ENTRY-RECORD
                       END-IF
               END-READ
           END-PERFORM
           CLOSE ENTRY-FILE.

       SHOW-RESULTS.
           PERFORM UNTIL NO-MORE-RESULTS
               RETURN WORK-FILE
                   AT END
                       SET NO-MORE-RESULTS TO TRUE
                   NOT AT END
                       ADD 1 TO PLACE
                       DISPLAY PLACE '. ' PUMPKIN KILOS ' kg  ' GROWER
               END-RETURN
           END-PERFORM.
