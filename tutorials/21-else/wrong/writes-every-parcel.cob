* Has the WRITE after the period.
* refused: The file `van` has a line too many
 identification division.
 program-id. sort-parcels.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select parcel-file assign to 'parcels'.
     select van-file assign to 'van'.

 data division.
 file section.
 fd  parcel-file
     label records are standard.
 01  parcel-record pic x(16).
 fd  van-file
     label records are standard.
 01  van-record pic x(16).

 working-storage section.
 01  parcel.
     02  grams       pic x(4).
     02  town        pic x(12).

 procedure division.
     open input parcel-file.
     open output van-file.
     perform read-parcel.
     perform sort-parcel
         until grams = high-values.
     close parcel-file van-file.
     stop run.

 sort-parcel.
     if grams > '2000'
         display town 'by van'
     else
         display town 'by post'.
     write van-record from parcel.
     perform read-parcel.

 read-parcel.
     read parcel-file into parcel
         at end move high-values to grams.
