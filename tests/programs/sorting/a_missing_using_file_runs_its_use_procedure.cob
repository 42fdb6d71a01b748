*> SORT opens its USING files as OPEN does, so their USE procedures apply.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "absent.dat" file status st.
    select b assign to "b.dat".
data division.
file section.
sd  work.
01  w pic x.
fd  a.
01  ra pic x.
fd  b.
01  rb pic x.
working-storage section.
01  st pic xx.
procedure division.
declaratives.
trouble section.
    use after error procedure on a.
    display st.
    stop run.
end declaratives.
main section.
begin.
    sort work ascending w using a giving b.

*> output: 35
