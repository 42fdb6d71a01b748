      * Show a ship's log, and add a line to it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SHIPLOG.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOG-FILE ASSIGN TO LOG-NAME
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS LOG-STATUS.

       DATA DIVISION.
       FILE SECTION.
       FD  LOG-FILE.
       01  LOG-RECORD.
           05 LOG-TIME            PIC X(5).
           05 LOG-TEXT            PIC X(40).

       WORKING-STORAGE SECTION.
       01  LOG-NAME               PIC X(20).
       01  LOG-STATUS             PIC XX.
           88 LOG-OK              VALUE '00' THRU '09'.
           88 LOG-ENDED           VALUE '10'.
           88 LOG-MISSING         VALUE '35'.

       PROCEDURE DIVISION.
           DISPLAY 'Which log? ' WITH NO ADVANCING
           ACCEPT LOG-NAME
           OPEN INPUT LOG-FILE
           IF LOG-MISSING
               DISPLAY 'Starting a new log'
               OPEN OUTPUT LOG-FILE
           ELSE
               PERFORM CHECK-STATUS
               PERFORM SHOW-LOG
               CLOSE LOG-FILE
               OPEN EXTEND LOG-FILE
           END-IF
           PERFORM CHECK-STATUS
           PERFORM ADD-ENTRY
           CLOSE LOG-FILE
           STOP RUN.

       SHOW-LOG.
           PERFORM UNTIL LOG-ENDED
               READ LOG-FILE
                   AT END
                       DISPLAY '(end of log)'
                   NOT AT END
                       DISPLAY LOG-TIME LOG-TEXT
               END-READ
               IF NOT LOG-ENDED
                   PERFORM CHECK-STATUS
               END-IF
           END-PERFORM.

       ADD-ENTRY.
           MOVE FUNCTION CURRENT-DATE(9:4) TO LOG-TIME
           DISPLAY 'Entry? ' WITH NO ADVANCING
           ACCEPT LOG-TEXT
           WRITE LOG-RECORD
           PERFORM CHECK-STATUS.

       CHECK-STATUS.
           IF NOT LOG-OK
               DISPLAY 'File trouble, status ' LOG-STATUS
               MOVE 8 TO RETURN-CODE
               STOP RUN
           END-IF.
