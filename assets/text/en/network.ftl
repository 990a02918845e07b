# Why a class cannot be started or joined, and why a link has ended.

network-code-is-eight-digits = The code of a class has 8 digits, such as 1234 5678.
network-not-an-address = "{ $typed }" is not an address. Type the numbers that the instructor's screen shows, such as 192.168.1.20 or 192.168.1.20:5000.
network-no-random-numbers = This PC cannot make the secret numbers that a class needs.
network-cannot-start = The network cannot be started on this PC: { $error }
network-port-in-use = Another program on this PC is using port { $port }. If a class is open in another window, end that class first.
network-cannot-listen = The class cannot be opened at { $address }: { $error }
network-no-answer = No class answers at that address. Check the address and the network cable. The instructor's PC must also let this program through its firewall.
network-wrong-code = That is not the code of this class. Check the 8 digits on the instructor's screen.
network-too-many-guesses =
    { $seconds ->
        [one] Too many wrong codes have been tried. Wait for one second, and then try again.
       *[other] Too many wrong codes have been tried. Wait for { $seconds } seconds, and then try again.
    }
network-other-version = The instructor's PC has version { $host } of this program, and this PC has version { $own }. Install the same version on both.
network-other-host = A different class is now open at that address. To take part in it, join it with its code.
network-oversized = The link was closed, because a message was larger than a class allows.
network-malformed = The link was closed, because a message could not be understood.
network-flooding = The link was closed, because this PC sent more than a class allows.
network-class-ended = The instructor has ended the class.
network-seat-freed = The instructor has freed your name, so that it can be taken on another PC. To go on at this PC, join the class again.
network-left = You have left the class.
