      * What POSTAGE needs to know about a parcel.
       01  PARCEL.
           05 GRAMS               PIC 9(5).
           05 ZONE                PIC X.
              88 ABROAD           VALUE 'A'.
