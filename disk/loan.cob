*> Prints a loan's repayments month by month, a year to a page.
*> After the run, the `printer` command shows the pages.
identification division.
program-id. loan.

environment division.
input-output section.
file-control.
    select schedule assign to printer.

data division.
file section.
fd  schedule.
01  print-line          pic x(66).

working-storage section.
01  borrowed            pic 9(7)v99.
01  yearly-percent      pic 99v999.
01  years               pic 99.

01  monthly-rate        pic v9(12).
01  months              pic 9(4).
01  month               pic 9(4).
01  payment             pic 9(8)v99.
01  interest            pic 9(7)v99.
01  owing               pic 9(8)v99.
01  all-interest        pic 9(9)v99 value 0.
01  money-out           pic $$$$,$$$,$$9.99.

01  title-line.
    05                  pic x(8) value 'LOAN OF'.
    05 borrowed-out     pic z,zzz,zz9.99.
    05                  pic x(4) value ' AT'.
    05 percent-out      pic z9.999.
    05                  pic x(26) value '% A YEAR'.
    05                  pic x(5) value 'YEAR'.
    05 year-out         pic z9.
01  heading-line.
    05 pic x(35) value 'MONTH        PAYMENT       INTEREST'.
    05 pic x(30) value '         REPAID    STILL OWING'.
01  month-line.
    05 month-out        pic z(4)9.
    05 payment-out      pic zzzz,zzz,zz9.99.
    05 interest-out     pic zzzz,zzz,zz9.99.
    05 repaid-out       pic zzzz,zzz,zz9.99.
    05 owing-out        pic zzzz,zzz,zz9.99.

procedure division.
    perform ask-terms
    if borrowed = 0 or years = 0
        display 'A loan needs an amount and at least one year.'
        stop run
    end-if
    perform find-payment
    open output schedule
    move borrowed to owing
    perform pay-one-month varying month from 1 by 1
        until month > months
    close schedule
    move all-interest to money-out
    display 'Interest in all  ' money-out
    display 'Type printer to see the table.'
    stop run.

ask-terms.
    display 'Amount borrowed?          ' with no advancing
    accept borrowed
    display 'Interest, percent a year? ' with no advancing
    accept yearly-percent
    display 'Years to repay?           ' with no advancing
    accept years.

find-payment.
    compute months = years * 12
    compute monthly-rate rounded = yearly-percent / 1200
    compute payment rounded =
        borrowed * function annuity(monthly-rate, months)
    move payment to money-out
    display 'Monthly payment  ' money-out.

pay-one-month.
    if function mod(month, 12) = 1
        perform start-page
    end-if
    compute interest rounded = owing * monthly-rate
    *> The last payment takes up the cents that rounding left over.
    if month = months or payment > owing + interest
        compute payment = owing + interest
    end-if
    compute owing = owing + interest - payment
    add interest to all-interest
    move month to month-out
    move payment to payment-out
    move interest to interest-out
    compute repaid-out = payment - interest
    move owing to owing-out
    write print-line from month-line after advancing 1 line.

start-page.
    move borrowed to borrowed-out
    move yearly-percent to percent-out
    compute year-out = month / 12 + 1
    if month = 1
        write print-line from title-line after advancing 1 line
    else
        write print-line from title-line after advancing page
    end-if
    write print-line from heading-line after advancing 2 lines.
