# The chapters of the statement, in order. Without `statement`, a report has the factor chapters alone. All is invented.

statement:
  chapters: # an id that asesu knows is generated; any other is the author's, written in Markdown
    - {id: proponent}
    - {id: project, text: {ja: text/purpose.md, en: text/purpose.en.md}} # the author's text comes first
    - id: region
      name: {ja: 対象事業実施区域及びその周囲の概況, en: The site and its surroundings}
      text: {ja: text/region.md, en: text/region.en.md}
    - id: opinions
      name: {ja: 準備書についての意見と事業者の見解, en: Opinions on the draft and the proponent's views}
      text: {ja: text/opinions.md, en: text/opinions.en.md}
    - {id: selection}
    - {id: assessment}
    - {id: measures}
    - {id: follow_up, text: {ja: text/follow-up.md, en: text/follow-up.en.md}}
    - {id: summary}
    - {id: consultant}
  factors: # the author's own, after the computed ones
    - id: ecology
      name: {ja: 動物・植物・生態系, en: "Animals, plants and ecosystems"}
      text: {ja: text/ecology.md, en: text/ecology.en.md}
      summary:
        ja: 対象事業実施区域は既存の清掃工場の敷地であり、区域内に重要な種の生息・生育は確認されなかった。区域の外の水路及び樹林は改変せず、濁水の流出を防ぐことから、影響は事業者の実行可能な範囲内で回避又は低減されているものと評価する。
        en: >-
          The site is that of the old plant, and no important species lives on it. The ditch and the wood beyond it are left
          untouched and kept free of muddy water, so the impact is judged to be avoided or reduced as far as is practicable.
  conclusion:
    ja: 以上の対応を含む環境保全措置を確実に実施し、その効果を事後調査により確認する。これらのことから、本事業による環境への影響は、事業者の実行可能な範囲内で回避又は低減されているものと評価する。
    en: >-
      These responses and the other measures will be carried out, and their effect confirmed by the follow-up surveys. The
      impact of the project is therefore judged to be avoided or reduced as far as is practicable for the proponent.

selection: # a section that is assessed is marked by itself, with a plain reason unless one is given here
  - id: exhaust
    section: air.machines
    activities: demolition # the schedule begins with it, so the section covers it too
    reason:
      ja: 既存工場棟の解体及び新設の工事に用いる建設機械の排出ガスが、周辺の大気質に影響を及ぼすおそれがある。
      en: Exhaust from the machines that pull down the old plant and build the new one may affect the air around.
  - id: noise
    section: noise.construction
    activities: demolition
    reason:
      ja: 既存工場棟の解体及び新設の工事に用いる建設機械の騒音が、近接する住居等に影響を及ぼすおそれがある。
      en: Noise from the machines that pull down the old plant and build the new one may affect the homes nearby.
  - id: vibration
    section: vibration.construction
    activities: demolition
    reason:
      ja: 既存工場棟の解体及び新設の工事に用いる建設機械の振動が、近接する住居等に影響を及ぼすおそれがある。
      en: Vibration from the machines that pull down the old plant and build the new one may affect the homes nearby.
  - id: soil
    section: soil.earthworks
    reason:
      ja: 焼却灰を保管していた場所を掘削するため、土壌が汚染されている場合には汚染が拡散するおそれがある。
      en: The former ash yard will be dug up, which may spread any contamination of its soil.
  - id: ecology
    factor: ecology
    activities: earthworks
    reason:
      ja: 対象事業実施区域の西側に水路及び樹林があり、工事がそこに生息・生育する動植物に影響を及ぼすおそれがある。
      en: A ditch and a wood lie west of the site, and the works may affect what lives in them.
  - id: debris
    not_selected: {ja: 解体時の粉じん・石綿, en: Demolition dust and asbestos}
    activities: demolition
    reason:
      ja: 石綿を含む建材及び炉内の付着物は、作業場所を隔離したうえで解体に先立って除去する。建物は全体を防じんシートで覆い、散水しながら解体する。
      en: Asbestos and the deposits in the furnaces are removed first, under enclosure. The building is then sheeted, and kept wet as it comes down.
  - id: water
    not_selected: {ja: 水質, en: Water quality}
    activities: [construction_drainage, drainage]
    reason:
      ja: 工事中の排水及び施設からの排水は、場内で処理したうえで公共下水道に放流し、公共用水域には排出しない。
      en: Water from the works and from the plant is treated on the site and goes to the sewer, not to any river.
  - id: subsidence
    not_selected: {ja: 地盤沈下, en: Subsidence}
    activities: [earthworks, plant]
    reason:
      ja: 掘削は遮水性の山留め壁の内側で行い、供用開始後も地下水をくみ上げない。
      en: The excavation lies inside a watertight wall, and the plant draws no groundwater.

follow_up:
  - id: machines
    sections: air.machines
    item: {ja: 二酸化窒素の1時間値, en: One-hour values of nitrogen dioxide}
    places: {ja: 住居等に面する敷地境界, en: The boundary towards the homes}
    time: {ja: 建設機械の稼働が最大となる月の7日間, en: Seven days in the month when most machines run}
    method: {ja: 化学発光法による連続測定, en: "Continuously, by chemiluminescence"}
    reason: {ja: 予測値が指針値を超過する地点があるため。, en: The prediction exceeds the guide value at some places.}
  - id: works
    sections: [noise.construction, vibration.construction]
    item: {ja: 騒音レベル及び振動レベル, en: Levels of noise and vibration}
    places: {ja: 予測値が最大となる敷地境界, en: The worst point of the boundary}
    receptors: H2
    time: {ja: 予測の対象とした月の平日1日, en: One weekday in each month that is predicted}
    method: {ja: JIS Z 8731及びJIS Z 8735, en: By JIS Z 8731 and JIS Z 8735}
    reason: {ja: 仮囲いの効果が施工の状態によって変わるため。, en: The effect of a hoarding depends on how it is put up.}
  - id: soil
    sections: soil.earthworks
    item: {ja: 基準を超過した物質の溶出量及び含有量, en: "The substances that exceed, leached and contained"}
    places: {ja: 汚染された土壌を除去した区画の底面, en: The floor of each cell that is dug out}
    time: {ja: 掘削除去の完了時, en: When the soil has been removed}
    method: {ja: 土壌汚染対策法に定める方法, en: As the Soil Contamination Countermeasures Act lays down}
    reason: {ja: 汚染の深さが把握できていないため。, en: The depth of the contamination is not yet known.}
  - id: stack
    sections: air.stack
    item: {ja: 排ガス及び周辺の大気中の汚染物質の濃度, en: Pollutants in the gas and in the air around}
    places: {ja: 煙突, en: The stack}
    receptors: [R1, R2]
    time: {ja: 稼働が定常状態となった後の四季に各7日間, en: "Seven days in each season, once operation is steady"}
    method: {ja: 現地調査と同じ方法, en: As in the survey}
    reason: {ja: 排出濃度を計画値により設定しているため。, en: The concentrations in the gas are design values.}
  - id: plant
    sections: [noise.plant, low_frequency.plant]
    item: {ja: 騒音レベル及び低周波音の音圧レベル, en: Levels of noise and low-frequency sound}
    places: {ja: 予測値が最大となる敷地境界, en: The worst point of the boundary}
    receptors: [H2, H3]
    time: {ja: 稼働が定常状態となった後の平日24時間, en: "24 hours of a weekday, once operation is steady"}
    method: {ja: 現地調査と同じ方法, en: As in the survey}
    reason: {ja: 設備機器の機種が確定していないため。, en: The equipment is not yet chosen.}
  - id: tv
    sections: tv.presence
    item: {ja: 端子電圧及び受信品質, en: Terminal voltages and grades}
    places: {ja: 遮へい障害範囲及び要確認範囲, en: The shielded zones and the zone to be confirmed}
    time: {ja: 工場棟及び煙突の完成後に1回, en: "Once, when the main building and the stack are complete"}
    method: {ja: 現地調査と同じ方法, en: As in the survey}
    reason: {ja: 障害範囲に住宅があり、対策を要する範囲を確定する必要があるため。, en: "Homes lie in the zones, and those that need a remedy must be found."}
