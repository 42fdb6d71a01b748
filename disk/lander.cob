*> A game: land on the Moon before the fuel runs out.
identification division.
program-id. lander.

data division.
working-storage section.
78  gravity             value 1.6.
78  push-per-unit       value 0.2.
78  biggest-burn        value 30.

01  height              pic s9(5)v9 value 300.
01  speed               pic s999v9  value 20.
01  fuel                pic 999     value 260.
01  seconds             pic 999     value 0.
01  old-speed           pic s999v9.
01  reply               pic x(10).
01  burn                pic 99.

01  panel.
    05 seconds-out      pic zzz9.
    05 height-out       pic z(5)9.9.
    05 speed-out        pic -(5)9.9.
    05 fuel-out         pic z(5)9.
    05                  pic x(3) value '  |'.
    05 sky              pic x(32).
01  spot                pic 99.

procedure division.
    display 'You are 300 metres above the Moon and falling.'
    display 'Each second, burn 0 to 30 units of fuel; 8 holds your'
    display 'speed. Touch down at under 3 metres a second.'
    display space
    display 'TIME  HEIGHT   SPEED  FUEL  |'
    perform until height <= 0
        perform show-panel
        perform choose-burn
        perform fly-one-second
    end-perform
    perform judge-landing
    stop run.

show-panel.
    move seconds to seconds-out
    move height to height-out
    move speed to speed-out
    move fuel to fuel-out
    compute spot = function min(height / 10 + 1, 31)
    move spaces to sky
    move '>' to sky(spot:1)
    display panel with no advancing.

choose-burn.
    move 0 to burn
    if fuel = 0
        display 'no fuel'
        exit paragraph
    end-if
    display 'burn? ' with no advancing
    accept reply
    if function test-numval(reply) = 0
        compute burn = function max(0,
            function min(function numval(reply), biggest-burn, fuel))
    end-if.

fly-one-second.
    move speed to old-speed
    compute speed = speed + gravity - burn * push-per-unit
    compute height rounded = height - (old-speed + speed) / 2
    subtract burn from fuel
    add 1 to seconds.

judge-landing.
    move speed to speed-out
    display space
    display 'Contact at ' function trim(speed-out) ' metres a second.'
    evaluate true
        when speed < 3
            display 'A perfect landing. The tea is still in its cup.'
        when speed < 8
            display 'You have bent a leg, but everyone walks away.'
        when other
            display 'The new crater will be named after you.'
    end-evaluate.
