* Rules out the one other district of the file on the disk.
* refused: flats that each break one rule
 identification division.
 program-id. flat-hunt.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select flat-file assign to 'flats'.

 data division.
 file section.
 fd  flat-file
     label records are standard.
 01  flat-record pic x(15).

 working-storage section.
 01  flat.
     02  flat-no     pic xx.
     02  district    pic x(8).
     02  bedrooms    pic x.
     02  rent        pic xxx.
     02  garden      pic x.

 procedure division.
     open input flat-file.
     perform read-flat.
     perform check-flat
         until flat-no = high-values.
     close flat-file.
     stop run.

 check-flat.
     if district not = 'Hillside'
             and rent not > '700'
             and (bedrooms > '1' or garden = 'Y')
         display flat-no ' ' district ' ' rent.
     perform read-flat.

 read-flat.
     read flat-file into flat
         at end move high-values to flat-no.
