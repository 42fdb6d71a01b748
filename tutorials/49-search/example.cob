      * Look up an airport, and the fee for a suitcase.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHECKIN.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  AIRPORT-DATA.
           05 FILLER              PIC X(12) VALUE 'AKLAuckland'.
           05 FILLER              PIC X(12) VALUE 'CPTCape Town'.
           05 FILLER              PIC X(12) VALUE 'KEFReykjavik'.
           05 FILLER              PIC X(12) VALUE 'LIMLima'.
           05 FILLER              PIC X(12) VALUE 'NRTTokyo'.
           05 FILLER              PIC X(12) VALUE 'YKFWaterloo'.
       01  AIRPORT-TABLE REDEFINES AIRPORT-DATA.
           05 AIRPORT OCCURS 6 TIMES
                   ASCENDING KEY IS AIRPORT-CODE
                   INDEXED BY A.
              10 AIRPORT-CODE     PIC XXX.
              10 CITY             PIC X(9).

       01  BAND-DATA              PIC X(12) VALUE '150023403295'.
       01  BAND-TABLE REDEFINES BAND-DATA.
           05 BAND OCCURS 3 TIMES INDEXED BY B.
              10 UP-TO-KILOS      PIC 99.
              10 FEE              PIC 99.

       01  WANTED                 PIC XXX.
       01  KILOS                  PIC 99.

       PROCEDURE DIVISION.
           PERFORM WEIGH-CASE
           PERFORM FIND-AIRPORT
           STOP RUN.

       WEIGH-CASE.
           DISPLAY 'Kilos? ' WITH NO ADVANCING
           ACCEPT KILOS
           SET B TO 1
           SEARCH BAND
               AT END
                   DISPLAY 'Too heavy to fly'
               WHEN KILOS <= UP-TO-KILOS(B)
                   DISPLAY 'The fee is $' FEE(B)
           END-SEARCH.

       FIND-AIRPORT.
           DISPLAY 'Airport? ' WITH NO ADVANCING
           ACCEPT WANTED
           SEARCH ALL AIRPORT
               AT END
                   DISPLAY 'We do not fly there'
               WHEN AIRPORT-CODE(A) = FUNCTION UPPER-CASE(WANTED)
                   DISPLAY 'Have a good trip to ' CITY(A)
           END-SEARCH.
