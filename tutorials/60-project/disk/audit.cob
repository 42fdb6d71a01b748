      * Show what the file of tools holds.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. AUDIT.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TOOL-FILE ASSIGN TO 'tools.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS SEQUENTIAL
               RECORD KEY IS TOOL-CODE.

       DATA DIVISION.
       FILE SECTION.
       FD  TOOL-FILE.
       COPY 'tool.cpy'.

       WORKING-STORAGE SECTION.
       01  TOOL-FLAG              PIC X VALUE 'N'.
           88 NO-MORE-TOOLS       VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT TOOL-FILE
           PERFORM UNTIL NO-MORE-TOOLS
               READ TOOL-FILE
                   AT END
                       SET NO-MORE-TOOLS TO TRUE
                   NOT AT END
                       PERFORM SHOW-TOOL
               END-READ
           END-PERFORM
           CLOSE TOOL-FILE
           STOP RUN.

       SHOW-TOOL.
           IF ON-THE-SHELF
               DISPLAY TOOL-CODE ' in'
           ELSE
               DISPLAY TOOL-CODE ' ' BORROWER DUE-ON
           END-IF.
