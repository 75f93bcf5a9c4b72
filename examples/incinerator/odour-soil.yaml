odour:
  survey:
    points: [{id: K1}, {id: K3}] # of the boundary: downwind and upwind
    samples: # the indexes, ammonia and the higher acetaldehyde are published; the rest is invented
      - {id: rainy, name: {ja: 梅雨期, en: rainy season}, table: odour/rainy.csv, weather: odour/rainy.csv}
      - {id: summer, name: {ja: 夏季, en: summer}, table: odour/summer.csv, weather: odour/summer.csv}
    period: {ja: 梅雨期及び夏季の各1日（想定）, en: One day in the rainy season and one in summer (assumed)}
    method:
      ja: 臭気指数は三点比較式臭袋法、特定悪臭物質は機器分析による（想定）
      en: The index by the triangle odour bag method, and the substances by instrument (assumed)
    source:
      ja: 作成例用の値（他事業の測定値に架空の値を加えたもの）
      en: For this example, the values of another project filled out with invented ones

  stack_gas:
    fumigation: true # with the figures of air.stack_gas.fumigation
    source: {ja: 作成例用の架空の値, en: Invented for this example}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: 臭気成分を炉内で分解し、排ガスの臭気を定期的に確認することから、煙突排ガスによる悪臭の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: As the odour is burnt and the gas is checked regularly, the impact is judged to be reduced as far as is practicable.

  leakage: # predicted in words (invented)
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    method:
      ja: 既存施設の敷地境界における調査結果と、計画施設の臭気対策の内容とを比べることにより、定性的に予測した。
      en: The survey on the boundary of the old plant is weighed against the odour control of the new one.
    prediction:
      ja: 既存施設の敷地境界における臭気指数は、最大で[[odour.survey.samples.summer.points.K1.index]]（夏季、風下側）であった。計画施設はごみピットを常に負圧に保ち、既存施設より密閉性を高めることから、敷地境界の臭気は現況と同程度以下になると予測する。
      en: On the boundary of the old plant the odour index was at most [[odour.survey.samples.summer.points.K1.index]], downwind in summer. The new plant is tighter and keeps its waste pit under suction, so the odour there is predicted to be no stronger than now.
    avoidance:
      ja: 建物の密閉と負圧の維持に加え、休炉時にも脱臭を行うことから、臭気の漏洩による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: With a tight building under suction and a deodoriser for shutdowns, the impact is judged to be reduced as far as is practicable.

soil: # exceeds its limits on purpose, to show how that is reported: `asesu check` exits 1
  survey:
    points: # the centres of 10 m cells, in the former ash yard (invented)
      - {id: A1, east_m: -155, north_m: -55}
      - {id: A2, east_m: -145, north_m: -55}
      - {id: A3, east_m: -135, north_m: -55}
      - {id: A4, east_m: -125, north_m: -55}
      - {id: B1, east_m: -155, north_m: -65}
      - {id: B2, east_m: -145, north_m: -65}
      - {id: B3, east_m: -135, north_m: -65}
      - {id: B4, east_m: -125, north_m: -65}
    samples: # The values that exceed are published, so `asesu check` exits 1. The rest is invented.
      - id: closure
        name: {ja: 保管場所の廃止時, en: closure of the yard}
        leachate: soil/closure.csv
        earlier: # another survey took it
          period: {ja: 平成30年3月（想定）, en: March 2018 (assumed)}
          method: {ja: 表層の土壌を採取し、公定法により分析した（想定）, en: "Surface soil, analysed by the official methods (assumed)"}
          source: {ja: みどり野市の土壌調査報告書（架空）, en: A soil report of the City of Midorino (fictional)}
      - id: surface
        name: {ja: 表層, en: surface}
        leachate: soil/leachate.csv # substances down the side
        content: soil/content.csv # or across the top
    period: {ja: 既存施設の解体に先立つ1回（想定）, en: "Once, before the old plant is pulled down (assumed)"}
    method:
      ja: 灰の保管場所の跡地を10mの区画に分けて表層の土壌を採取し、公定法により分析した（想定）
      en: Surface soil from each 10 m cell of the former ash yard, analysed by the official methods (assumed)
    source:
      ja: 作成例用の値（基準を超える値は他の地域の公表値、その他は架空）
      en: The values that exceed are from a published assessment of a waste incinerator; the rest are invented

  earthworks: # predicted in words (invented)
    period: {ja: 掘削工事を行う期間, en: the time of the excavation}
    method:
      ja: 土壌の調査結果と、掘削の範囲及び発生土の取扱いの計画とを照らし合わせ、定性的に予測した。
      en: The survey is weighed against the extent of the excavation and the plan for handling the spoil.
    prediction:
      ja: 掘削する範囲には、ふっ素の溶出量が最大[[soil.earthworks.leachate.max.fluorine]]、鉛の溶出量が最大[[soil.earthworks.leachate.max.lead]]、鉛の含有量が最大[[soil.earthworks.content.max.lead]]の土壌がある。これらは他の土壌と分けて掘削し、飛散と流出を防いで搬出することから、工事によって汚染が周辺に広がるおそれは小さいと予測する。
      en: The ground to be dug leaches up to [[soil.earthworks.leachate.max.fluorine]] of fluorine and [[soil.earthworks.leachate.max.lead]] of lead, and holds up to [[soil.earthworks.content.max.lead]] of lead. That soil is dug apart from the rest and taken away under cover, so the works are unlikely to spread the contamination.
    avoidance:
      ja: 汚染された土壌を分別して管理し、場外への拡散を防ぐことから、影響は実行可能な範囲内で低減されていると評価する。
      en: As contaminated soil is kept apart and contained, the impact is judged to be reduced as far as is practicable.
    response: # printed because a limit is exceeded
      ja: 着工前に土壌汚染対策法に基づく届出を行い、汚染の深さと地下水の状況を調査したうえで、汚染された土壌を掘削除去し、許可を受けた処理施設に搬出する。
      en: Before work starts the proponent will give notice under the Soil Contamination Countermeasures Act, survey the depth of the contamination and the groundwater, and remove the soil to a licensed facility.
