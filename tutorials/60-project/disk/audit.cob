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

       PROCEDURE DIVISION.
           OPEN INPUT TOOL-FILE
           PERFORM FOREVER
               READ TOOL-FILE
                   AT END EXIT PERFORM
               END-READ
               IF ON-THE-SHELF
                   DISPLAY TOOL-CODE ' in'
               ELSE
                   DISPLAY TOOL-CODE ' ' BORROWER DUE-ON
               END-IF
           END-PERFORM
           CLOSE TOOL-FILE
           STOP RUN.
