# The manual's pages about the live class. A text whose id ends in -steps has one step on each line.

live_guide-teach-heading = Teaching a live class
live_guide-teach = In a live class you see every trainee's panel on your own PC, and their attempts come to you by themselves. The PCs must be on one network, and must have the same version of this program. No internet and no server is needed.
live_guide-teach-start-steps-heading = To start a class
live_guide-teach-start-steps =
    Press “Start a class” on the home screen.
    Give the class a title. Choose your roster, or let the trainees type their names.
    Press “Open the class”.
    Show the code to the trainees. Press Present to fill the projector's screen with it.
    Press Wall to see the panels.
live_guide-teach-firewall-steps-heading = If Windows asks about its firewall, or nobody can join
live_guide-teach-firewall-steps =
    The first time, Windows may ask whether this program may use the network. Tick both “Private networks” and “Public networks”, because Windows often takes a lab with no internet for a public network.
    Press “Allow access”. Windows may ask for an administrator's password.
    If Cancel was pressed, Windows does not ask again. Open the Start menu, type “Allow an app through Windows Firewall”, and open that page.
    Press “Change settings”, find this program in the list, and tick all its boxes.
    If the trainees do not see the class in their list, let them type the address that is under the code.
live_guide-teach-wall-heading = The wall
live_guide-teach-wall =
    Each trainee has a tile, with their task and their panel in miniature. A finding is a mistake that the program has noticed.
    Raised hands come first, in blue. Unsafe acts come next, in red, and then lost connections and other findings. The tiles keep their places while you move the pointer over them.
    Click a tile to see that panel at full size. Press Present to show it on the projector. The findings of an examination are then hidden, on the wall too.
live_guide-teach-orders-heading = Trains, faults and messages
live_guide-teach-orders =
    On the wall, “Send in a train”, Faults and Speak are for everyone. On one trainee's page they are for that trainee only. A line at the foot of the window says whom your order reached.
    If the trainees are at different stations, a fault goes to the gear of the same name, and a train comes from the same side. What you do is recorded in the attempt as yours.
    “Pause everyone” stops every station clock and every time limit. It does not move the closing time of an examination. A PC that loses its connection is no longer paused.
live_guide-teach-work-steps-heading = To start work for everyone
live_guide-teach-work-steps =
    On the wall, press “Start work”.
    Choose one drill, or one of your assignments or examinations.
    The work opens on every PC, and each trainee presses Start.
    Press Results to see the attempts as they arrive. The class stays open.
live_guide-teach-room-steps-heading = To run a model room
live_guide-teach-room-steps =
    Press “Model room”. In a model room each trainee works one station of a line, and does block working with the trainees on either side.
    Lay out the line, and choose the trainee for each station. The program works any station that has no trainee.
    Press “Open the model room”. Each trainee's station opens by itself.
    Watch the line and its graph. Open a station to see its panel, or to fail its gear.
    When the time is up, or when you press “End the model room”, each trainee gets a debrief.
live_guide-teach-trouble-heading = If a PC fails
live_guide-teach-trouble =
    A trainee's drill goes on through a lost connection, and the wall catches up afterwards.
    To move a trainee to another PC, click their tile and press “Free the name”. An attempt that was not finished can be carried on only at the first PC.
    If your own PC stops, start the program again, press “Start a class”, and then press “Carry on with this class”. The code stays the same, and the trainees' PCs come back by themselves.
live_guide-teach-end-heading = Ending the class
live_guide-teach-end = Press “End the class”. The program first names any trainee whose work has not arrived. When the class has ended, this PC stops listening to the network.

live_guide-join-heading = Joining a class
live_guide-join = In a live class your instructor can see your panel, start work for you, and receive your attempts over the lab's network.
live_guide-join-steps-heading = To join
live_guide-join-steps =
    Press “Join a class” on the home screen.
    Choose your class. If it is not listed, type the address that your instructor's screen shows.
    Type the code of 8 digits, and press Join.
    Click your own name, or type it if there is no list.
    Wait. The work that your instructor starts opens by itself. Whatever you were doing is kept, and you can go back to it.
live_guide-join-during-heading = During the class
live_guide-join-during =
    Press “Raise my hand”, at the top of any screen, to ask for help.
    Your instructor may send you a train, fail some gear, or pause the whole class. Each attempt that you finish is handed in by itself.
    In the model room, the next station is worked by another trainee. All the stations share one clock, which you cannot stop or speed up. It runs on while you read this manual.
live_guide-join-trouble-heading = If something goes wrong
live_guide-join-trouble =
    If the class cannot be reached, go on with your drill. This PC connects again by itself, and then sends your work.
    If the program stops, start it again and press “Go back to the class”.
    If your name is in use on another PC, ask your instructor to free it.
