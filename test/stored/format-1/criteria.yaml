# Fictional figures in format 1. This stands for users' files, so it is never edited.
format: 1
basis: Fictional figures, for demonstration only

intermodulation:
  sensitivity: -115 dBm
  transmitter-radius: 15 km
  third-order:
    narrow-windows: [30 kHz, 32.5 kHz, 40 kHz, 50 kHz]
    greatest-spacing: 1.5 MHz

harmonics:
  highest-order: 7

nationwide-channels: [148.7125 MHz]

separation-tables:
  - bandwidth: 12.5 kHz
    rows:
      - { offset: 0 kHz, distance: 111 km }
      - { offset: 25 kHz, distance: 11 km }
      - { offset: 100 kHz, distance: 1.1 km }
      - { offset: 1 MHz, distance: 0 km }
  - bandwidth: 25 kHz
    rows:
      - { offset: 0 kHz, distance: 122 km }
      - { offset: 25 kHz, distance: 22 km }
      - { offset: 100 kHz, distance: 2.2 km }
      - { offset: 1 MHz, distance: 0 km }
