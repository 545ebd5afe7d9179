# A fictional sample for review, on fictional terrain. Try Show Coverage and Show a Path: nothing need be downloaded.
format: 1
title: Inverell district paging
register: register
applicant:
  name: Example District Health Service
coverage:
  terrain: terrain # without this line, the tiles that you have downloaded
transmitters:
  - name: Summit
    type: main
    frequency: 148.4875 MHz
    eirp: 80 W
    site: { latitude: -29.7600, longitude: 151.1500 }
    antenna: { height: 30 m }
    accept:
      - rule: reuse-distance
        licence: 9000201/1
        reason: A range lies between the sites, and the licensee has agreed in writing
  - name: Valley infill
    type: supplementary
    main: Summit
    eirp: 5 W # at 50 W it would extend the coverage
    site: { latitude: -29.7400, longitude: 150.8450 }
    antenna: { height: 15 m }
    accept:
      - rule: reuse-distance
        licence: 9000201/1
        reason: The same range lies between them
