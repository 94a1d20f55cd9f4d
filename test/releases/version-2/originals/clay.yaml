scheme:
  system: "tinted8"
  author: "A. Writer"
  name: "Clay"
variant: "dark"
palette:
  black: "#1e1a18"
  red: "#e07868"
  green: "#98c078"
  yellow: "#dcc070"
  blue: "#80a8e0"
  magenta: "#d090c8"
  cyan: "#78c4bc"
  white: "#e6ded6"
syntax:
  comment: "#908478"
  entity.name.function: "#f0a060"
