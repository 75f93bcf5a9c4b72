# A revision of project.yaml with a lower stack. To see what it changes:
#
#   asesu diff project.yaml stack-59m.yaml -o comparison
extends: project.yaml

project:
  reason_for_change: # invented
    ja: 煙突による圧迫感と日影を抑えるよう求める意見を踏まえ、航空障害灯の設置を要しない60m未満まで煙突を低くすることとした。
    en: >-
      Comments on the draft asked for a stack that is less imposing and casts less shadow. It is therefore lowered
      to under 60 m, at which it needs no aviation warning lights.

stacks:
  - {id: main, height_m: 59} # invented
