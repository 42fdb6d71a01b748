      * The harvest report again, described and not programmed.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HARVEST.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PICK-FILE ASSIGN TO 'harvest.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT PRINT-FILE ASSIGN TO PRINTER.

       DATA DIVISION.
       FILE SECTION.
       FD  PICK-FILE.
       01  PICK-RECORD.
           05 ORCHARD             PIC X(6).
           05 PICKED-ON           PIC XXX.
           05 KILOS               PIC 999.
       FD  PRINT-FILE REPORT IS HARVEST-REPORT.

       WORKING-STORAGE SECTION.
       01  FILE-FLAG              PIC X VALUE 'N'.
           88 NO-MORE             VALUE 'Y'.

       REPORT SECTION.
       RD  HARVEST-REPORT
           CONTROLS ARE FINAL ORCHARD
           PAGE LIMIT IS 20 LINES
               HEADING 1 FIRST DETAIL 3.

       01  TYPE IS PAGE HEADING.
           05 LINE 1.
              10 COLUMN 1  PIC X(13)  VALUE 'APPLE HARVEST'.
              10 COLUMN 20 PIC X(4)   VALUE 'Page'.
              10 COLUMN 25 PIC Z9     SOURCE PAGE-COUNTER.

       01  PICK-LINE TYPE IS DETAIL.
           05 LINE PLUS 1.
              10 COLUMN 1  PIC X(6)   SOURCE ORCHARD GROUP INDICATE.
              10 COLUMN 8  PIC XXX    SOURCE PICKED-ON.
              10 COLUMN 16 PIC ZZ9    SOURCE KILOS.

       01  TYPE IS CONTROL FOOTING ORCHARD NEXT GROUP PLUS 1.
           05 LINE PLUS 1.
              10 COLUMN 8  PIC X(5)   VALUE 'total'.
              10 COLUMN 14 PIC Z(4)9  SUM KILOS.

       01  TYPE IS CONTROL FOOTING FINAL.
           05 LINE PLUS 2.
              10 COLUMN 1  PIC X(12)  VALUE 'All orchards'.
              10 COLUMN 13 PIC Z(5)9  SUM KILOS.

       PROCEDURE DIVISION.
           OPEN INPUT PICK-FILE OUTPUT PRINT-FILE
           INITIATE HARVEST-REPORT
           PERFORM UNTIL NO-MORE
               READ PICK-FILE
                   AT END
                       SET NO-MORE TO TRUE
                   NOT AT END
                       GENERATE PICK-LINE
               END-READ
           END-PERFORM
           TERMINATE HARVEST-REPORT
           CLOSE PICK-FILE PRINT-FILE
           DISPLAY 'Printed'
           STOP RUN.
