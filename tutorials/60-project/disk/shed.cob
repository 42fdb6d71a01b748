      * Build the indexed file of tools from a list of them.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SHED.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LIST-FILE ASSIGN TO 'tools.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT TOOL-FILE ASSIGN TO 'tools.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS RANDOM
               RECORD KEY IS TOOL-CODE.

       DATA DIVISION.
       FILE SECTION.
       FD  LIST-FILE.
       01  LIST-RECORD            PIC X(34).
       FD  TOOL-FILE.
       COPY 'tool.cpy'.

       WORKING-STORAGE SECTION.
       01  LIST-FLAG              PIC X VALUE 'N'.
           88 LIST-ENDED          VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT LIST-FILE OUTPUT TOOL-FILE
           PERFORM UNTIL LIST-ENDED
               READ LIST-FILE
                   AT END
                       SET LIST-ENDED TO TRUE
                   NOT AT END
                       PERFORM STORE-RECORD
               END-READ
           END-PERFORM
           CLOSE LIST-FILE TOOL-FILE
           STOP RUN.

       STORE-RECORD.
           WRITE TOOL FROM LIST-RECORD
               INVALID KEY DISPLAY 'Listed twice: ' TOOL-CODE
           END-WRITE.
