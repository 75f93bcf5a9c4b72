# A wind farm of five turbines on a ridge. The project and its places are fictional.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment
#   back-fitted  not legible there, and chosen to reproduce its results
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 2

project:
  name: {ja: かざみ高原風力発電事業, en: Kazami Highland Wind Farm}
  proponent: {ja: かざみ風力開発株式会社, en: Kazami Wind Development Co.}
  representative: {ja: 代表取締役（架空）, en: Its president (fictional)}
  address: {ja: かざみ町大通5番地（架空）, en: "5 Odori, Kazami (fictional)"}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

origin: {latitude: 39.90, longitude: 141.30} # of east_m = 0, north_m = 0 (invented)
base_map: # lies under every map (synthetic). Tiles downloaded from GSI (地理院タイル) are given in the same way.
  tiles: base_map.zip
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

# Positions are metres east and north of an origin of your choice, here the middle turbine. (invented)
site:
  boundary: [[-860, 160], [-380, -20], [0, -170], [400, 10], [850, 230], [760, 490], [0, 190], [-780, 430]]

receptors: # at 1.5 m unless height_m is given
  # 560 m SSE of the middle turbine (published)
  - {id: R1, name: {ja: 南側住宅, en: South house}, east_m: 214.3, north_m: -517.4}
  - {id: R2, name: {ja: 南西側集落, en: South-west village}, east_m: -820, north_m: -520}
  - {id: R3, name: {ja: 北側牧場, en: North farm}, east_m: -120, north_m: 860}

weather:
  hourly: weather_synthetic.csv # synthetic: drawn to follow wind_rose.csv
  anemometer_height_m: 10 # back-fitted
  station: {ja: 対象事業実施区域内, en: On the site}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

background: {NO2: 0.002, NOx: 0.003, SPM: 0.012} # annual means, in ppm but SPM in mg/m³ (invented)
background_one_hour: {NO2: 0.014, SPM: 0.055} # invented
background_source: {ja: 作成例用の架空の値, en: Invented for this example}

traffic: # hourly counts by direction and class
  - id: T1
    counts: traffic.csv # invented
    period: &weekday {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # invented
  - id: kazami
    name: {ja: 県道かざみ高原線, en: Kazami Highland Road}
    path: [[-765, -718.7], [1205, -371.3]] # its cross-section is in the middle. Left and right are as seen along it.
    width_m: 6 # of the carriageway
    left_boundary_m: 4.5 # from the centre of the carriageway
    right_boundary_m: 4.5
    speed_km_h: 40
    gradient_percent: 3.5 # it climbs along the path
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.5, width_m: 3}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.5, width_m: 3}
    general_traffic: T1
    construction_traffic: {counts: construction_vehicles.csv}
    air: {land_use: open} # built_up, suburban or open: sets how the wind falls towards the ground

works: # air and dust each find their worst time in the one schedule. Invented unless marked.
  schedule: machines.csv # a row for each machine in each area, a column for each month; Excel is read too
  schedule_counts: machines_per_day # or machine_days (延べ台数), or machine_hours
  days_per_month: 22
  working_hours: {day: [8-12, 13-17], night: 22-2} # blades are unloaded at night
  fleet: # The emission follows from the engine; or give nox_g_h and spm_g_h, as examples/landfill does.
    - id: backhoe
      name: {ja: バックホウ 0.8m³, en: Backhoe 0.8 m³}
      hours_per_day: 6.5
      air: {rated_power_kw: 104, fuel_l_kwh: 0.175, tier: tier2}
      dust: {work: soil_excavation} # each leads one unit (ユニット)
    - id: dozer
      name: {ja: ブルドーザ 21t, en: Bulldozer 21 t}
      hours_per_day: 6.5
      air: {rated_power_kw: 152, fuel_l_kwh: 0.175, tier: tier2}
      dust: {work: embankment}
    - id: pump
      name: {ja: コンクリートポンプ車, en: Concrete pump}
      hours_per_day: 7
      air: {rated_power_kw: 199, fuel_l_kwh: 0.078, tier: uncontrolled}
    - id: crane
      name: {ja: 大型クレーン 550t, en: Crane 550 t}
      hours_per_day: 6
      air: {rated_power_kw: 400, fuel_l_kwh: 0.050, tier: tier1}
    - id: rough
      name: {ja: クレーン 25t, en: Crane 25 t}
      hours_per_day: 6
      air: {rated_power_kw: 193, fuel_l_kwh: 0.103, tier: tier2}
  fleet_source: {ja: 作成例用の架空の値, en: Invented for this example}
  areas: # the pad of each turbine (the height is back-fitted)
    - {id: T1, name: {ja: 1号機, en: No. 1}, exhaust_height_m: 1, outline: [[-730, 235], [-670, 235], [-670, 285], [-730, 285]]}
    - {id: T2, name: {ja: 2号機, en: No. 2}, exhaust_height_m: 1, outline: [[-380, 125], [-320, 125], [-320, 175], [-380, 175]]}
    - {id: T3, name: {ja: 3号機, en: No. 3}, exhaust_height_m: 1, outline: [[-30, -25], [30, -25], [30, 25], [-30, 25]]}
    - {id: T4, name: {ja: 4号機, en: No. 4}, exhaust_height_m: 1, outline: [[310, 145], [370, 145], [370, 195], [310, 195]]}
    - {id: T5, name: {ja: 5号機, en: No. 5}, exhaust_height_m: 1, outline: [[650, 305], [710, 305], [710, 355], [650, 355]]}
    - {id: yard, name: {ja: 積替場, en: Yard}, exhaust_height_m: 1, outline: [[-210, 100], [-130, 70], [-110, 130], [-190, 160]]}
  routes: # the middle of the lane; every pass counts as a vehicle
    - id: ridge
      name: {ja: 管理用道路, en: Ridge road}
      path: [[-670, 230], [-350, 120], [0, -30], [340, 140], [650, 300]]
      surface: unpaved
      heavy_vehicles_per_day: 60 # or one number for each season
    - id: access
      name: {ja: 町道, en: Town road}
      path: [[0, -30], [150, -300], [150, -557]]
      surface: paved # until the measure `tyre-wash`
      traffic_of: kazami # the heavy vehicles of that road's construction traffic

air:
  daily_conversion: # from the annual mean to the daily value, by the road manual's formula
    NO2: {road_manual: 2012}
    SPM: {road_manual: 2012}

  sensitivity: {construction_traffic: [10, 100]} # the daily values if it added that many times as much

  machines: # exhaust gas from the machines of `works`
    # A rose with mean speeds, in one stability class. Delete it, and each shift takes its own hours of `weather`.
    wind_rose:
      table: wind_rose.csv # published, like the class
      stability: D
      anemometer_height_m: 10 # back-fitted
      source: &published {ja: 作成例用に転用した他事業の値, en: Printed in a published assessment of a wind farm}
    interpolate_sectors: true # smooth between the 16 directions, in tables and maps alike
    no2_conversion:
      method: exponential # 指数近似モデルI
      ozone_ppm: # published
        wind: {day_unstable: 0.028, day_neutral: 0.023, night_neutral: 0.013, night_stable: 0.010}
        calm: {day_unstable: 0.015, day_neutral: 0.013, night_neutral: 0.008, night_stable: 0.007}
      source: *published

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period: {ja: 建設機械の稼働による影響が最大となる時期, en: the time when the machines have their greatest effect}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、工事を順次行って建設機械の集中を避け、土工には排出ガス対策型の機械を用いる。二酸化窒素の寄与濃度の年平均値は、敷地境界外の最大地点で[[air.machines.phases.works.annual.NO2.max.contribution]]と予測する。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The sites are worked in turn, with emission-controlled earthmoving machines. At the point of maximum they add
        [[air.machines.phases.works.annual.NO2.max.contribution]] to the annual mean of nitrogen dioxide. Their impact is
        therefore judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 作成例用に他事業の排出係数を転用したもの, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: road_manual}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、通勤時の乗り合いを進める。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and workers will share their journeys. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # from the earthworks and routes of `works`
    seasonal_wind: # already tallied for the working hours. Leave it out to use hourly wind.
      table: seasonal_wind.csv # published, for an airport
      anemometer_height_m: 10 # invented
      source:
        ja: 作成例用に他事業の昼間の季節別の風を転用したもの
        en: Daytime wind by season from the assessment of an airport, borrowed for this example
    points: # beside the receptors
      - {id: D1, name: {ja: 町道の道路端, en: Edge of the town road}, east_m: 154, north_m: -450}
    period: {ja: 季節ごとに、土工事が最盛期となる月, en: the month of each season in which the earthworks are at their height}
    avoidance:
      ja: タイヤの洗浄、転圧及び散水により粉じんの発生を抑える。これらのことから、粉じん等による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Tyre washing, rolling and watering hold the dust down. Its impact is therefore judged to be reduced as far as is
        practicable for the proponent.

measures: # each stands in the sections that it serves. One with `changes` is predicted with and without.
  - id: in-turn
    serves: [air.machines]
    in_prediction: true
    text:
      ja: 風力発電機の造成・基礎工事を順次行い、土工には二次排出ガス対策型の建設機械を用いる。
      en: The turbine sites are prepared in turn, and the earth is moved by tier 2 machines.
    effect: {ja: 同じ時期の排出量が減る。, en: Less is emitted at any one time.}
  - id: idling
    serves: [air.machines]
    text: {ja: 待機中の建設機械はエンジンを停止する。, en: Engines are stopped while machines wait.}
    effect: {ja: 不要な排出が抑えられる。, en: Needless emission is avoided.}
  - id: levelling
    serves: [air.construction_traffic]
    in_prediction: true
    text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
    effect: {ja: 排出の集中が避けられる。, en: Peaks of emission are avoided.}
  - id: sharing
    serves: [air.construction_traffic]
    text: {ja: 作業員の通勤には乗り合いを奨励する。, en: "Workers are encouraged to share their journeys."}
    effect: {ja: 走行台数が減る。, en: Fewer vehicles run.}
  - id: tyre-wash
    serves: [air.dust]
    text: {ja: 工事区域の出口でタイヤを洗浄する。, en: Tyres are washed at the exit from the works.}
    effect: {ja: 町道に持ち出される土砂が減る。, en: Less soil is carried onto the town road.}
    changes: {works: {routes: [{id: access, surface: paved_tyre_wash}]}}
  - id: compaction
    serves: [air.dust]
    text:
      ja: 切土及び盛土の表面は速やかに転圧し、乾燥時には散水する。
      en: Cut and filled ground is rolled at once, and watered in dry weather.
    effect: {ja: 粉じんの発生が抑えられる。, en: Less dust rises.}

statement: # makes the report a whole statement. Each of these chapters is generated; `text` is the author's Markdown.
  chapters:
    - {id: proponent}
    - {id: project, text: {ja: text/purpose.md, en: text/purpose.en.md}}
    - {id: selection}
    - {id: assessment}
    - {id: measures}
    - {id: follow_up}
    - {id: summary}
  conclusion:
    ja: 環境保全措置を確実に実施し、その効果を事後調査により確認する。これらのことから、本事業による環境への影響は、事業者の実行可能な範囲内で回避又は低減されているものと評価する。
    en: >-
      The measures will be carried out, and their effect confirmed by the follow-up surveys. The impact of the project
      is therefore judged to be avoided or reduced as far as is practicable for the proponent.

follow_up:
  - id: dust
    sections: air.dust
    item: {ja: 降下ばいじん量, en: Dust fall}
    receptors: R1
    time: {ja: 工事用車両の台数が最大となる1か月間, en: The month of the heaviest construction traffic}
    method: {ja: ダストジャーによる捕集, en: Collected in a dust jar}
    reason: {ja: タイヤの洗浄の効果が路面の状態によって変わるため。, en: The effect of tyre washing depends on the state of the road.}
