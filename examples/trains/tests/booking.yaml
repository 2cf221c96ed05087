name: Books a seat, one question at a time
now: 2030-01-07T09:00:00Z
steps:
  - text: hello
    expect: { buttons: [Book a train, See departures] }
  - payload: search
    expect: { replies: ["Where to?"] }
  - text: Lyon
    expect: { replies: ["Where from?"] }
  - text: Lyon
    expect: { replies: [That is where you are going., "Where from?"] }
  - text: Paris
    expect: { replies: ["When would you like to leave?"] }
  - text: tomorrow
    expect: { contains: "3 trains from Paris to Lyon on Tuesday, January 8" }
  - payload: pick?train=R601
    expect: { contains: Shall I book it, buttons: [Book it, Show the others] }
  - payload: deny
    expect: { contains: 3 trains, vars: { train: null } }
  - payload: pick?train=R601
  - text: no, don't book it
    expect: { contains: 3 trains, vars: { train: null } }
  - payload: pick?train=R603
  - text: yes please
    expect: { contains: booked on train R603 }
  - text: thanks
    expect: { replies: [You are welcome.] }
