ver: "2.5.1"
n: 3
big: 1234567
price: 4.5
neg: -2.25
q: "4.5"
zero: 0
flag: yes
cap: False
quoted_no: "no"
empty: ""
nothing:
name: hello big world
quirky: " Éa'b\"<c> & d\n\n\tx-y_z 😀 "
day: 2024-05-01
when: 2024-05-01T10:20:30Z
oct: 010
clock: 12:30
tags: [b, a, C, A]
nums: [3, 10, 2]
prices: [9.5, 10.25, 0.1]
mixed: [1, a, ~, 2.5, off]
none_list: []
grid: [[1, 2], [3, 4]]
users:
  - {name: Bob, age: 30, admin: true, team: {id: x}}
  - {name: al, age: 4, admin: false, team: {id: Y}}
  - {name: Cy, age: 30, team: {id: X}, nick: ~}
m: {y: 2, x: 1, Z: 0}
codes: {404: gone, 200: ok}
menu: {items: [1], on: 2, '3': t}
