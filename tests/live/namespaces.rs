//! Discovery, loss and partition, between PCs that are network namespaces of the test's own making.
//!
//! The namespaces are joined only to each other, and vanish with the processes that hold them. They need no root.

use std::process::Command;

use crate::lab::{Lab, PROGRAM, Running, TRAINEES};

const HOST: &str = "10.77.0.1:47810";

/// A network namespace, which lasts as long as the process that holds it.
struct Machine(Running);

impl Machine {
    fn held_by(mut unshare: Command) -> Self {
        let holder = Running::start(unshare.args(["--net", "sh", "-c", "echo ready; exec sleep 900"]));
        holder.until_it_says("ready");
        Self(holder)
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new("nsenter");
        command.args(["--preserve-credentials", "--user", "--net", "--target", &self.0.id().to_string(), program]);
        command.env_remove("PANEL_TRAINER_LISTEN");
        command
    }

    fn program(&self) -> Command {
        self.command(PROGRAM)
    }

    #[track_caller]
    fn shell(&self, script: &str) -> String {
        Running::start(self.command("sh").args(["-ec", &format!("PATH=$PATH:/usr/sbin:/sbin; {script}")])).succeeds()
    }

    /// Applies a firewall rule to the packets that come in, or that go out.
    fn filter(&self, hook: &str, rule: &str) {
        self.shell(&format!(
            "nft 'add table inet lab; add chain inet lab {hook} {{ type filter hook {hook} priority 0; }};
            add rule inet lab {hook} {rule}'"
        ));
    }

    /// How many packets this machine's one rule has counted.
    fn counted(&self) -> u64 {
        self.shell("nft list ruleset").split_once("packets ").unwrap().1.split(' ').next().unwrap().parse().unwrap()
    }
}

/// A switch, with the instructor's PC at 10.77.0.1 and the trainees' PCs after it. It has no router.
struct Network {
    switch: Machine,
    pcs: Vec<Machine>,
}

impl Network {
    fn new(trainee_count: usize) -> Self {
        let mut unshare = Command::new("unshare");
        unshare.args(["--user", "--map-root-user"]);
        let switch = Machine::held_by(unshare);
        switch.shell("ip link add switch type bridge mcast_snooping 0; ip link set switch up");
        let plug_in = |index: usize| {
            let pc = Machine::held_by(switch.command("unshare"));
            switch.shell(&format!(
                "ip link add port{index} type veth peer name lan netns {}; ip link set port{index} master switch up",
                pc.0.id()
            ));
            pc.shell(&format!(
                "ip address add 10.77.0.{}/24 dev lan; ip link set lan up; ip link set lo up",
                index + 1
            ));
            pc
        };
        Self { pcs: (0..=trainee_count).map(plug_in).collect(), switch }
    }
}

#[test]
fn a_class_is_found_and_where_multicast_is_blocked_its_typed_address_still_works() {
    let (lab, network) = (Lab::new(), Network::new(2));
    let host = lab.host(network.pcs[0].program(), "0.0.0.0:47810");
    host.until_it_says("Trainees can join at 10.77.0.1\n");
    network.pcs[2].filter("input", "udp dport 5353 drop");
    let search = |pc: usize| lab.run(network.pcs[pc].program(), "searcher", &["classes", "--seconds", "8"]);
    let (open, blocked) = (search(1), search(2));
    assert_eq!(open.succeeds().trim(), format!("{HOST}  Final test"));
    assert_eq!(blocked.finish().0, 1);
    lab.join(network.pcs[1].program(), HOST, TRAINEES[0]).succeeds();
    lab.join(network.pcs[2].program(), "10.77.0.1", TRAINEES[1]).succeeds();
    lab.assert_each_attempt_arrived_once(2);
}

#[test]
fn on_loopback_nothing_is_announced_and_nothing_leaves_the_pc() {
    let (lab, network) = (Lab::new(), Network::new(0));
    let pc = &network.pcs[0];
    pc.filter("output", "meta l4proto udp ip daddr != 127.0.0.1 counter");
    let host = lab.host(pc.program(), "127.0.0.1:0");
    lab.join(pc.program(), &host.address(), TRAINEES[0]).succeeds();
    let sockets = pc.shell("ss -Hlnut");
    assert!(sockets.lines().count() == 1 && sockets.contains(&host.address()), "{sockets}");
    assert_eq!(pc.counted(), 0);
    // The same count does see a class that is announced.
    drop(host);
    let _host = lab.host(pc.program(), HOST);
    crate::lab::until(|| (pc.counted() > 0).then_some(()));
}

#[test]
fn nothing_is_lost_when_one_packet_in_five_is() {
    let (lab, network) = (Lab::new(), Network::new(2));
    network.pcs.iter().for_each(|pc| pc.filter("input", "meta l4proto udp numgen inc mod 5 0 counter drop"));
    let _host = lab.host(network.pcs[0].program(), HOST);
    [0, 1]
        .map(|index| lab.join(network.pcs[index + 1].program(), HOST, TRAINEES[index]))
        .into_iter()
        .for_each(|join| _ = join.succeeds());
    lab.assert_each_attempt_arrived_once(2);
    assert!(network.pcs.iter().all(|pc| pc.counted() > 0));
}

#[test]
fn a_pc_that_is_cut_off_catches_up_and_the_other_is_not_kept_waiting() {
    let (lab, network) = (Lab::new(), Network::new(2));
    let host = lab.host(network.pcs[0].program(), HOST);
    lab.hide_results();
    let cut_off = lab.join(network.pcs[1].program(), HOST, TRAINEES[0]);
    cut_off.until_it_says("has been played");
    network.switch.shell("ip link set port1 nomaster");
    host.until_it_says("Trainee One is no longer connected.");
    lab.restore_results();
    lab.join(network.pcs[2].program(), HOST, TRAINEES[1]).succeeds();
    cut_off.until_it_says("The quiz has been answered.");
    assert_eq!(lab.arrived(), crate::lab::PARTS);
    network.switch.shell("ip link set port1 master switch");
    cut_off.succeeds();
    lab.assert_each_attempt_arrived_once(2);
}
