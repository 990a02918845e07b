//! Links on loopback, and the gate on a clock that the test moves.

use std::net::{IpAddr, Ipv4Addr, SocketAddr, UdpSocket};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use governor::clock::FakeRelativeClock;

use super::gate::{CodeVerdict, Gate};
use super::greeting::{End, Greeting};
use super::*;

const VERSION: &str = "1.2.3";

/// Sends every text back, and knows every PC that it has served.
#[derive(Default)]
struct Echo(Mutex<Vec<PcKey>>);

impl Reception for Echo {
    fn knows(&self, key: &PcKey) -> bool {
        self.0.lock().unwrap().contains(key)
    }

    fn serve(&self, mut guest: Guest) {
        self.0.lock().unwrap().push(guest.key);
        while let Ok(text) = guest.inbox.receive::<String>() {
            guest.link.send(&text);
        }
    }
}

fn code() -> ClassCode {
    "12345678".parse().unwrap()
}

fn listen() -> OpenPort {
    let mut listener = OpenPort::bind((Ipv4Addr::LOCALHOST, 0).into(), &HostIdentity::new().unwrap()).unwrap();
    listener.admit("Batch 5", code(), VERSION.to_owned(), Arc::new(Echo::default()));
    listener
}

fn join_with(address: SocketAddr, code: &ClassCode) -> Result<Dialled, Parting> {
    dial(address, Admission::Code(code, None), &PcSecret::new().unwrap(), VERSION)
}

fn is_echoed(pc: &mut Dialled, text: &str) -> bool {
    pc.link.send(&text);
    pc.inbox.receive::<String>().is_ok_and(|echo| echo == text)
}

fn parting_of(pc: &mut Dialled) -> Parting {
    std::iter::repeat_with(|| pc.inbox.receive::<String>()).find_map(Result::err).unwrap()
}

#[test]
fn a_code_is_eight_digits_however_they_are_typed() {
    for typed in ["00000012", "0000 0012", " 0000-0012 ", "०००० ००१२"] {
        assert_eq!(typed.parse::<ClassCode>().unwrap().digits(), "00000012");
    }
    for typed in ["", "1234567", "123456789", "1234567a", "+1234567", "éééé"] {
        assert!(typed.parse::<ClassCode>().is_err(), "{typed}");
    }
    assert!(ClassCode::random().unwrap().to_string().parse::<ClassCode>().is_ok());
}

#[test]
fn an_address_is_typed_as_it_is_shown() {
    for typed in ["192.168.1.20", "192.168.1.20:5000", "[::1]:5000"] {
        assert_eq!(spell_address(parse_address(typed).unwrap()), typed);
    }
    assert_eq!(parse_address(" LocalHost : 9 ").unwrap(), (Ipv4Addr::LOCALHOST, 9).into());
    for typed in ["", "teacher-pc", "192.168.1", "192.168.1.20:70000"] {
        assert!(parse_address(typed).is_err(), "{typed}");
    }
}

#[test]
fn only_the_right_code_and_version_get_in() {
    let listener = listen();
    assert_eq!(join_with(listener.address(), &"12345679".parse().unwrap()).err(), Some(Parting::WrongCode));
    let older = dial(listener.address(), Admission::Code(&code(), None), &PcSecret::new().unwrap(), "1.2.2");
    assert_eq!(older.err(), Some(Parting::OtherVersion { host: VERSION.into(), guest: "1.2.2".into() }));
    assert!(is_echoed(&mut join_with(listener.address(), &code()).unwrap(), "Line Clear"));
}

#[test]
fn a_pass_works_only_for_its_own_pc_and_its_own_host() {
    let (listener, secret) = (listen(), PcSecret::new().unwrap());
    let mut first = dial(listener.address(), Admission::Code(&code(), None), &secret, VERSION).unwrap();
    assert!(is_echoed(&mut first, "here"));
    let again = |address, admission, secret| dial(address, admission, secret, VERSION).err();
    assert_eq!(again(listener.address(), Admission::Pass(&first.host), &secret), None);
    let stranger = PcSecret::new().unwrap();
    assert_eq!(again(listener.address(), Admission::Pass(&first.host), &stranger), Some(Parting::NotKnown));
    // A trainee knows the code, and can start a class of their own with it.
    let (imitation, code) = (listen(), code());
    assert_eq!(again(imitation.address(), Admission::Pass(&first.host), &secret), Some(Parting::OtherHost));
    assert_eq!(
        again(imitation.address(), Admission::Code(&code, Some(&first.host)), &secret),
        Some(Parting::OtherHost)
    );
}

#[test]
fn a_pc_that_breaks_a_limit_is_cut_off_and_the_others_are_not() {
    let listener = listen();
    let mut honest = join_with(listener.address(), &code()).unwrap();
    let too_long = u32::try_from(limits::GUEST_MESSAGE_BYTES + 1).unwrap().to_be_bytes().to_vec();
    let flood = link::frame(&"again").repeat(100 * limits::GUEST_MESSAGES.at_once as usize);
    for (bytes, reason) in [
        (too_long, Parting::Oversized),
        (vec![0, 0, 0, 3, 0xff, 0xfe, b'{'], Parting::Malformed),
        (link::frame(&[1, 2, 3]), Parting::Malformed),
        (flood, Parting::Flooding),
    ] {
        let mut offender = join_with(listener.address(), &code()).unwrap();
        offender.link.send_bytes(bytes);
        assert_eq!(parting_of(&mut offender), reason);
        assert!(is_echoed(&mut honest, "still here"));
    }
}

#[test]
fn a_long_greeting_and_stray_packets_do_no_harm() {
    let listener = listen();
    let (stray, mut random) = (UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).unwrap(), oorandom::Rand32::new(1));
    for _ in 0..200 {
        let packet: Vec<u8> = (0..random.rand_range(0..1400)).map(|_| random.rand_u32() as u8).collect();
        stray.send_to(&packet, listener.address()).unwrap();
    }
    let answer = quic::runtime().unwrap().block_on(async {
        let mut greeting = Greeting::open(&dialling::connect(listener.address()).await?, End::Guest).await?;
        greeting.say(&"x".repeat(limits::GREETING_BYTES)).await?;
        greeting.hear::<()>().await
    });
    assert_eq!(answer, Err(Parting::Oversized));
    assert!(is_echoed(&mut join_with(listener.address(), &code()).unwrap(), "Line Clear"));
}

/// Passes packets between one PC and the host, and keeps a copy of them all.
fn tap(host: SocketAddr) -> (SocketAddr, Arc<Mutex<Vec<u8>>>) {
    let (socket, seen) = (UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).unwrap(), Arc::<Mutex<Vec<u8>>>::default());
    let (address, copy) = (socket.local_addr().unwrap(), seen.clone());
    socket.set_read_timeout(Some(limits::SILENCE)).unwrap();
    std::thread::spawn(move || {
        let (mut packet, mut guest) = (vec![0; 65536], host);
        while let Ok((length, from)) = socket.recv_from(&mut packet) {
            copy.lock().unwrap().extend(&packet[..length]);
            guest = if from == host { guest } else { from };
            _ = socket.send_to(&packet[..length], if from == host { guest } else { host });
        }
    });
    (address, seen)
}

#[test]
fn neither_the_code_nor_a_message_can_be_read_on_the_wire() {
    let listener = listen();
    let (address, seen) = tap(listener.address());
    assert!(is_echoed(&mut join_with(address, &code()).unwrap(), "private number 4711"));
    let seen = String::from_utf8_lossy(&seen.lock().unwrap()).into_owned();
    assert!(seen.len() > 1000 && !seen.contains("private number") && !seen.contains("12345678"));
}

#[test]
fn closing_tells_each_pc_why() {
    let mut listener = listen();
    let mut pc = join_with(listener.address(), &code()).unwrap();
    listener.close(&Parting::ClassEnded);
    assert_eq!(parting_of(&mut pc), Parting::ClassEnded);
    assert!(join_with(listener.address(), &code()).is_err());
}

fn pc(number: u32) -> IpAddr {
    Ipv4Addr::from(0x0a00_0000 + number).into()
}

/// How many wrong codes are looked at in an hour, when these PCs each try one ten times a second.
fn guesses_in_an_hour(pc_count: u32) -> usize {
    let clock = FakeRelativeClock::default();
    let mut gate = Gate::new(clock.clone());
    let mut looked_at = 0;
    for _ in 0..36_000 {
        looked_at += (0..pc_count).filter(|&it| gate.judge(pc(it), || false) == CodeVerdict::Wrong).count();
        clock.advance(Duration::from_millis(100));
    }
    looked_at
}

#[test]
fn wrong_codes_are_limited_for_each_address_and_for_all() {
    assert!((700..=5 + 12 * 60).contains(&guesses_in_an_hour(1)), "{}", guesses_in_an_hour(1));
    assert!((3500..=100 + 60 * 60).contains(&guesses_in_an_hour(12)), "{}", guesses_in_an_hour(12));
}

#[test]
fn a_guesser_must_wait_even_with_the_right_code_and_other_pcs_need_not() {
    let clock = FakeRelativeClock::default();
    let mut gate = Gate::new(clock.clone());
    (0..5).for_each(|_| assert_eq!(gate.judge(pc(1), || false), CodeVerdict::Wrong));
    assert_eq!(gate.judge(pc(1), || true), CodeVerdict::MustWait(Duration::from_secs(5)));
    (0..300).for_each(|_| assert_eq!(gate.judge(pc(2), || true), CodeVerdict::Right));
    clock.advance(Duration::from_secs(5));
    assert_eq!(gate.judge(pc(1), || true), CodeVerdict::Right);
}

#[test]
fn one_address_cannot_take_every_link() {
    let mut gate = Gate::new(FakeRelativeClock::default());
    assert_eq!((0..600).filter(|_| gate.enter(pc(1))).count(), 80);
    gate.leave(pc(1));
    assert!(gate.enter(pc(1)));
    assert_eq!((2..1000).filter(|&it| gate.enter(pc(it))).count(), 512 - 80);
}

#[test]
fn plain_sockets_carry_a_long_message_after_stray_packets() {
    let message: Vec<u8> = (0..=u8::MAX).cycle().take(200_000).collect();
    let heard = quic::runtime().unwrap().block_on(async {
        let end = |as_host| {
            let socket = socket::PlainSocket::wrap(UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).unwrap()).unwrap();
            quinn::Endpoint::new_with_abstract_socket(
                Default::default(),
                as_host,
                socket,
                Arc::new(quinn::TokioRuntime),
            )
        };
        let host = end(Some(quic::host_settings(&HostIdentity::new().unwrap()).unwrap())).unwrap();
        let (guest, address) = (end(None).unwrap(), host.local_addr().unwrap());
        let stray = UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        for length in [0, 9000] {
            stray.send_to(&vec![7; length], address).unwrap();
        }
        let calling = guest.connect_with(quic::guest_settings().unwrap(), address, identity::HOST_NAME).unwrap();
        let speak = async {
            let connection = calling.await.unwrap();
            let (mut stream, _) = connection.open_bi().await.unwrap();
            stream.write_all(&message).await.unwrap();
            stream.finish().unwrap();
            connection
        };
        let hear = async {
            let connection = host.accept().await.unwrap().await.unwrap();
            connection.accept_bi().await.unwrap().1.read_to_end(message.len()).await.unwrap()
        };
        tokio::join!(speak, hear).1
    });
    assert!(heard == message);
}
