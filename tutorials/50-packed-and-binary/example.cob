      * Look at the bytes of one number, stored in three ways.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BYTES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TYPED                  PIC S9(7).
       01  AS-DIGITS.
           05 PLAIN               PIC S9(7).
       01  AS-PACKED.
           05 PACKED              PIC S9(7) USAGE PACKED-DECIMAL.
       01  AS-BINARY.
           05 WHOLE               PIC S9(7) USAGE BINARY.

       01  SAMPLE                 PIC X(7).
       01  SAMPLE-SIZE            PIC 9.
       01  N                      PIC 9.
       01  BYTE-VALUE             PIC 999.
       01  HIGH-HALF              PIC 99.
       01  LOW-HALF               PIC 99.
       01  HEX                    PIC X(16) VALUE '0123456789ABCDEF'.

       PROCEDURE DIVISION.
           DISPLAY 'A whole number? ' WITH NO ADVANCING
           ACCEPT TYPED
           MOVE TYPED TO PLAIN PACKED WHOLE
           DISPLAY 'Display ' PLAIN ' is' WITH NO ADVANCING
           MOVE AS-DIGITS TO SAMPLE
           MOVE LENGTH OF PLAIN TO SAMPLE-SIZE
           PERFORM SHOW-BYTES
           DISPLAY 'Packed  ' PACKED ' is' WITH NO ADVANCING
           MOVE AS-PACKED TO SAMPLE
           MOVE LENGTH OF PACKED TO SAMPLE-SIZE
           PERFORM SHOW-BYTES
           DISPLAY 'Binary  ' WHOLE ' is' WITH NO ADVANCING
           MOVE AS-BINARY TO SAMPLE
           MOVE LENGTH OF WHOLE TO SAMPLE-SIZE
           PERFORM SHOW-BYTES
           STOP RUN.

       SHOW-BYTES.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > SAMPLE-SIZE
               COMPUTE BYTE-VALUE = FUNCTION ORD(SAMPLE(N:1)) - 1
               DIVIDE BYTE-VALUE BY 16
                   GIVING HIGH-HALF REMAINDER LOW-HALF
               DISPLAY ' ' HEX(HIGH-HALF + 1:1) HEX(LOW-HALF + 1:1)
                   WITH NO ADVANCING
           END-PERFORM
           DISPLAY ' (' SAMPLE-SIZE ' bytes)'.
