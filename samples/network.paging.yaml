# A fictional sample that fails: the channel chosen for this line is taken around Parkes and Condobolin.
# Assign Channels finds one that is clear at every site. network-sites.csv has more sites to add.
format: 1
title: Western line paging
register: register
applicant:
  name: Example Rail
transmitters:
  - name: Bathurst
    type: main
    frequency: 148.4875 MHz
    eirp: 250 W
    site: { latitude: -33.4567, longitude: 149.5412 }
  - name: Parkes
    type: main
    frequency: 148.4875 MHz
    eirp: 250 W
    site: { latitude: -33.1372, longitude: 148.1756 }
  - name: Parkes yard
    type: supplementary
    main: Parkes
    eirp: 50 W
    site: { latitude: -33.1488, longitude: 148.0521 }
  - name: Condobolin
    type: main
    frequency: 148.4875 MHz
    eirp: 250 W
    site: { latitude: -33.0831, longitude: 147.1503 }
  - name: Ivanhoe
    type: main
    frequency: 148.4875 MHz
    eirp: 500 W
    site: { latitude: -32.9152, longitude: 144.3118 }
  - name: Menindee
    type: main
    frequency: 148.4875 MHz
    eirp: 500 W
    site: { latitude: -32.3897, longitude: 142.4259 }
  - name: Broken Hill
    type: main
    frequency: 148.4875 MHz
    eirp: 250 W
    site: { latitude: -31.9601, longitude: 141.4664 }
