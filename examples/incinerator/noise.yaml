noise:
  survey: # synthetic levels
    method:
      ja: 測定は、JIS Z 8731「環境騒音の表示・測定方法」に準拠し、積分形騒音計により24時間連続して行ったものと想定した。
      en: The levels are taken to have been measured for 24 hours on end with an integrating meter, following JIS Z 8731.
    points: # of `survey_points` or `receptors`
      - id: S1
        levels: noise/survey_roadside.csv # one row for each hour
        period: &weekday {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
        source: &synthetic {ja: 合成データ, en: Synthetic data}
      - {id: S2, levels: noise/survey_site.csv, period: *weekday, source: *synthetic}
      - {id: H4, levels: noise/survey_house.csv, period: *weekday, source: *synthetic}

  construction:
    period: {ja: 建設機械の稼働による騒音が最大となる時期, en: the time when the machines are loudest}
    avoidance:
      ja: 本事業では、仮囲いを設けるとともに、建設機械の整備と適正な運転を徹底する。これらのことから、建設機械の稼働に伴う騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The site will be fenced, and the machines serviced and run with care. The impact of their noise is therefore
        judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、工事用車両の夜間の走行を避けるとともに、規制速度の遵守及び空ぶかしの禁止を運転者に指導する。これらのことから、工事用車両の走行による騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Construction traffic will keep out of the night, and drivers will be told to keep to the speed limit and not to race their engines. Its noise is therefore judged to be reduced as far as is practicable for the proponent.

  plant:
    frequencies_hz: [125, 250, 500, 1000, 2000] # each list below follows these; levels are A-weighted
    rooms: # invented
      - id: turbine
        name: {ja: タービン室, en: Turbine hall}
        inner_area_m2: 2500
        absorption: [0.15, 0.3, 0.45, 0.5, 0.5]
        surfaces: # a wall by its ends, or a roof by its corners
          - id: south
            name: {ja: 南壁, en: South wall}
            wall: [[-50, -35], [-15, -35]]
            top_m: 12
            transmission_loss_db: &concrete [35, 42, 49, 55, 60]
            openings:
              - {id: door, name: {ja: 防音扉, en: an acoustic door}, area_m2: 12, transmission_loss_db: [20, 25, 30, 33, 35]}
      - id: fans
        name: {ja: 通風機室, en: Fan room}
        inner_area_m2: 1600
        absorption: 0.3 # one figure stands for all bands
        surfaces:
          - {id: east, name: {ja: 東壁, en: East wall}, wall: [[-15, -10], [-15, 10]], top_m: 10, transmission_loss_db: *concrete}
      - id: shredder
        name: {ja: 破砕機室, en: Shredder room}
        inner_area_m2: 1900
        absorption: 0.3
        surfaces:
          - {id: west, name: {ja: 西壁, en: West wall}, wall: [[-110, 10], [-110, 35]], top_m: 10, transmission_loss_db: &panel [28, 31, 34, 41, 47]}
          - {id: north, name: {ja: 北壁, en: North wall}, wall: [[-110, 35], [-85, 35]], top_m: 10, transmission_loss_db: *panel}
    levels_source: &invented {ja: 作成例用の架空の値, en: Invented for this example}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: 本事業では、機器の屋内配置、吸音処理及び防音壁の設置を行う。これらのことから、施設の稼働に伴う騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Loud equipment will be housed in lined rooms or screened. The impact of the plant's noise is therefore judged to
        be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: 本事業では、搬入を昼間に限り、収集車の整備を徹底する。これらのことから、廃棄物運搬車両等の走行による騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Deliveries will keep to the daytime, and the trucks will be well maintained. The noise of this traffic is therefore judged to be reduced as far as is practicable for the proponent.

vibration:
  daytime: 8-19 # under the request limits; the prefecture sets it (invented)
  survey: # synthetic levels
    method:
      ja: 測定は、JIS Z 8735「振動レベル測定方法」に準拠し、地表面の鉛直方向について24時間連続して行ったものと想定した。
      en: The vertical vibration of the ground is taken to have been measured for 24 hours on end, following JIS Z 8735.
    points:
      - id: S1
        levels: vibration/survey_roadside.csv # one row for each hour; <30 and 30未満 are understood
        dominant_frequencies_hz: [16, 20, 16, 16, 20, 12.5, 16, 20, 16, 16] # one for each pass of a heavy vehicle
        period: *weekday
        source: *synthetic
      - {id: S2, levels: vibration/survey_site.csv, period: *weekday, source: *synthetic}
      - {id: H4, levels: vibration/survey_house.csv, period: *weekday, source: *synthetic}

  construction:
    period: {ja: 建設機械の稼働による振動が最大となる時期, en: the time when the machines shake the ground most}
    avoidance:
      ja: 本事業では、低振動の工法を採用し、建設機械の適正な運転を徹底する。これらのことから、建設機械の稼働に伴う振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works will use methods of low vibration, and the machines will be run with care. Their impact is therefore
        judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、大型車の走行を平準化し、速度と積載量を管理する。これらのことから、工事用車両の走行による振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Heavy vehicles will be spread over the day, and their speeds and loads controlled. Their vibration is therefore judged to be reduced as far as is practicable for the proponent.

  plant:
    levels_source: *invented
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: 本事業では、独立基礎及び防振架台を採用し、機器の点検・整備を行う。これらのことから、施設の稼働に伴う振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The equipment will be isolated from the ground and kept in order. The impact of its vibration is therefore
        judged to be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: 本事業では、走行速度を管理し、出入口の路面を良好に保つ。これらのことから、廃棄物運搬車両等の走行による振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Speeds will be controlled and the entrance kept smooth. The vibration of this traffic is therefore judged to be reduced as far as is practicable for the proponent.

low_frequency: # the spectra are synthetic
  receptors: [{id: K1}, {id: K3}, {id: H4}] # those that were surveyed; any other takes the spectrum of the nearest quiet one
  survey:
    spectra_by_time: low_frequency/survey.csv # unweighted; a row for each day, place and time band
    period: {ja: 秋季の平日及び休日の各24時間（想定）, en: 24 hours each of a weekday and a holiday in autumn (assumed)}
    method:
      ja: 低周波音レベル計及び1/3オクターブバンド分析器により毎正時から10分間測定し、時間区分（朝6～8時、昼間8～19時、夕19～22時、夜間22～6時）ごとにパワー平均した（想定）。
      en: >-
        Ten minutes in each hour with a low-frequency meter and a band analyser, averaged by energy over time bands that
        begin at 6:00, 8:00, 19:00 and 22:00 (assumed).
    source: {ja: 例示のために作成した合成データ（実測値ではない）, en: "Synthetic data made for this example, not measured"}
  plant:
    spectra: low_frequency/sources.csv # as radiated outdoors; a column for each source
    spectra_source: {ja: 例示のために作成した合成データ（実際の諸元ではない）, en: "Synthetic data made for this example, not real machines"}
    map: {points: 81}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: >-
        本事業では、低回転型のファンの採用、防振対策及び定期的な点検を行う。これらのことから、施設の稼働に伴う低周波音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The project uses slow-running fans, isolates its machines and inspects them regularly. The impact is therefore
        judged to be reduced as far as is practicable for the proponent.
