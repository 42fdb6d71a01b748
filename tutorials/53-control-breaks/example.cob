      * Apples picked, with a total for each orchard.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HARVEST.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PICK-FILE ASSIGN TO 'harvest.txt'
               ORGANIZATION IS LINE SEQUENTIAL.

       DATA DIVISION.
       FILE SECTION.
       FD  PICK-FILE.
       01  PICK-RECORD.
           05 ORCHARD             PIC X(6).
           05 PICKED-ON           PIC XXX.
           05 KILOS               PIC 999.

       WORKING-STORAGE SECTION.
       01  FILE-FLAG              PIC X VALUE 'N'.
           88 NO-MORE             VALUE 'Y'.
       01  THIS-ORCHARD           PIC X(6).
       01  ORCHARD-TOTAL          PIC 9(5).
       01  GRAND-TOTAL            PIC 9(6) VALUE 0.
       01  KILOS-OUT              PIC Z(5)9.

       PROCEDURE DIVISION.
           OPEN INPUT PICK-FILE
           PERFORM READ-PICKING
           PERFORM ONE-ORCHARD UNTIL NO-MORE
           MOVE GRAND-TOTAL TO KILOS-OUT
           DISPLAY 'All orchards' KILOS-OUT ' **'
           CLOSE PICK-FILE
           STOP RUN.

       ONE-ORCHARD.
           MOVE ORCHARD TO THIS-ORCHARD
           MOVE 0 TO ORCHARD-TOTAL
           PERFORM ONE-PICKING
               UNTIL NO-MORE OR ORCHARD NOT = THIS-ORCHARD
           MOVE ORCHARD-TOTAL TO KILOS-OUT
           DISPLAY THIS-ORCHARD 'total ' KILOS-OUT ' *'
           ADD ORCHARD-TOTAL TO GRAND-TOTAL.

       ONE-PICKING.
           MOVE KILOS TO KILOS-OUT
           DISPLAY ORCHARD PICKED-ON '   ' KILOS-OUT
           ADD KILOS TO ORCHARD-TOTAL
           PERFORM READ-PICKING.

       READ-PICKING.
           READ PICK-FILE
               AT END SET NO-MORE TO TRUE
           END-READ.
