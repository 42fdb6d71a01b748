#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| superpet::fuzz::data_file(input));
