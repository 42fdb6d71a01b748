      * Work out the postage on a parcel.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. POSTAGE.

       DATA DIVISION.
       LINKAGE SECTION.
       COPY 'parcel.cpy'.
       01  COST                   PIC 999V99.

       PROCEDURE DIVISION USING PARCEL COST.
           COMPUTE COST ROUNDED = 2 + GRAMS * 0.004
           IF ABROAD
               MULTIPLY 2 BY COST
           END-IF
           GOBACK.
