       01  part.
           05  part-no    pic 9(4).
           05  part-name  pic x(10).
