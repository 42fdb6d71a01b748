//! Writing a whole number as decimal digits, which every store to a DISPLAY or packed item does.

/// "00" to "99", so that one division gives two digits.
static PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut number = 0;
    while number < 100 {
        pairs[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    pairs
};

/// Fills `digits` with the low digits of `value`.
#[inline]
pub(super) fn write_digits(mut value: u128, digits: &mut [u8]) {
    // Dividing 128 bits is slow, so it is done once for every 19 digits, and only if need be.
    const CHUNK: u128 = 10u128.pow(19);
    for chunk in digits.rchunks_mut(19) {
        let mut low;
        if value < CHUNK {
            low = value as u64;
            value = 0;
        } else {
            low = (value % CHUNK) as u64;
            value /= CHUNK;
        }
        let mut pairs = chunk.rchunks_exact_mut(2);
        for pair in &mut pairs {
            pair.copy_from_slice(&PAIRS[(low % 100) as usize]);
            low /= 100;
        }
        if let [digit] = pairs.into_remainder() {
            *digit = b'0' + (low % 10) as u8;
        }
    }
}
