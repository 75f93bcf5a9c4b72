# An airport that gains a second taxiway and more flights. The project and its places are fictional.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment of an airport
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own. No engine or noise database comes with asesu: both tables are invented.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 2

project:
  name: {ja: あおば空港誘導路増設事業, en: Aoba Airport Taxiway Project}
  proponent: {ja: あおば空港株式会社, en: Aoba Airport Company}
  representative: {ja: 代表取締役（架空）, en: Its president (fictional)}
  address: {ja: あおば市空港1番地（架空）, en: "1 Kuko, Aoba (fictional)"}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

origin: {latitude: 33.59, longitude: 130.45} # of east_m = 0, north_m = 0 (invented)
base_map: # lies under every map (synthetic). Tiles downloaded from GSI (地理院タイル) are given in the same way.
  tiles: base_map.zip
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

# Positions are metres east and north of an origin of your choice, here the middle of the runway. (invented)
site:
  boundary: &boundary [[-1090, 1390], [660, -1640], [1180, -1340], [650, -430], [1000, -230], [150, 1240], [-200, 1040], [-570, 1690]]

zones: # aircraft_noise is the type that the prefecture designates: I (residential), II (other land) or none
  - id: airfield
    name: {ja: 空港用地, en: Airport land}
    outline: *boundary
    aircraft_noise: none
  - id: shops
    name: {ja: 商業地域, en: Commercial zone}
    outline: [[1900, -4100], [3200, -4100], [3200, -2900], [1900, -2900]]
    aircraft_noise: II
  - {id: housing, name: {ja: 住居系の用途地域, en: Residential zones}, aircraft_noise: I} # with no outline, it takes the rest

receptors: # at 1.5 m unless height_m is given. R1 and R3 lie under the flight paths, and exceed the standard already.
  - {id: R1, name: {ja: 北側住宅, en: North housing}, east_m: -1020, north_m: 2070}
  - {id: R2, name: {ja: 青葉小学校, en: Aoba School}, kind: school, east_m: -790, north_m: -230}
  - {id: R3, name: {ja: 南側集落, en: South village}, east_m: 980, north_m: -2090}
  - {id: R4, name: {ja: 東側住宅, en: East housing}, east_m: 900, north_m: 1040}
  - {id: N1, name: {ja: 北部団地, en: North estate}, kind: flats, east_m: -1920, north_m: 4570}
  - {id: N2, name: {ja: 南部商店街, en: South shops}, kind: other, east_m: 2500, north_m: -3470}

weather:
  joint_frequency: wind.csv # published
  anemometer_height_m: 10
  station: {ja: あおば空港（想定）, en: Aoba Airport (assumed)}
  period: {ja: 平成24年度の1年間（想定）, en: "FY2012 (assumed)"}
  source: &published {ja: 作成例用に転用した他事業の値, en: Printed in a published assessment of an airport}
  # With hourly data each time band has the weather of its own hours:
  #   hourly: [weather/]
  #   latitude: 33.59
  #   longitude: 130.45
  abnormal_year:
    direction_counts: abnormal_year_direction.csv # published; the last year is tested
    divisor: n-1 # as that assessment did; the default, n, is the textbook test
    station: {ja: 最寄りの気象観測所（想定）, en: The nearest weather station (assumed)}
    source: *published

# Annual means, measured while the present airport operates: ppm, but SPM in mg/m³.
background: {NO2: 0.018, NOx: 0.025, SPM: 0.029} # NO2 and SPM published, NOx invented
background_source:
  ja: 他事業の値を参考に作成例用に設定した値
  en: Set after the values in a published assessment of an airport

airfield: # runways, routes and flights (the geometry is invented)
  runways:
    - id: main
      name: {ja: A滑走路, en: Runway A}
      ends: # an id is the designator of the flights that start their roll, or land, at that end
        - {id: 16, east_m: -700, north_m: 1210}
        - {id: 34, east_m: 700, north_m: -1210}
  helipads:
    - {id: south, name: {ja: 南ヘリパッド, en: South helipad}, east_m: 590, north_m: -200}
  operators: # the column 区分 of the operations names each by its id or its name
    - {id: domestic, name: {ja: 民航機（国内線）, en: Domestic airlines}}
    - {id: services, name: {ja: 消防・報道等, en: Rescue and news}}
  # A profile is [distance from the runway end, height] in the order flown, up to 914 m or more.
  # A track is [east, north] in the order flown. Without one, a route keeps to the line of the runway.
  routes:
    - id: 1
      name: {ja: 経路1, en: Route 1}
      operation: departure
      runway: 16
      profile: &climb [[0, 0], [1800, 0], [4000, 300], [11000, 1000]]
    - id: 2
      name: {ja: 経路2, en: Route 2}
      operation: arrival
      runway: 16
      profile: &descent [[-18780, 1000], [300, 0], [1900, 0]] # 3°
    - {id: 3, name: {ja: 経路3, en: Route 3}, operation: departure, runway: 34, profile: *climb}
    - {id: 4, name: {ja: 経路4, en: Route 4}, operation: arrival, runway: 34, profile: *descent}
    - id: 5 # circles in from the north
      name: {ja: 経路5, en: Route 5}
      operation: arrival
      runway: 34
      track: [[-4600, 1960], [-350, -5400], [630, -6100], [1700, -5950], [2370, -5100], [2250, -3900]]
      profile: *descent
    - id: 6 # helicopters have no roll, need a track, and may stay low
      name: {ja: 経路6, en: Route 6}
      operation: departure
      helipad: south
      track: [[1800, -100], [4500, 1200]]
      profile: [[0, 0], [1700, 300], [4000, 300]]
    - id: 7
      name: {ja: 経路7, en: Route 7}
      operation: arrival
      helipad: south
      track: [[4500, -700], [1800, -100]]
      profile: [[-4000, 300], [-1700, 300], [0, 0]]
  present: fy2012 # the contribution is each other scenario less this one
  scenarios:
    - id: fy2012
      name: {ja: 2012年度, en: FY2012}
      operations: flights_2012.csv # laid out as a statement prints it
      source:
        ja: 民航機は作成例用に転用した他事業の値、回転翼機は作成例用の架空の値
        en: Airlines as printed in a published assessment of an airport; helicopters are invented
    - id: fy2027
      name: {ja: 2027年度, en: FY2027}
      operations: flights_2027.csv # invented, like the next
      source: &forecast {ja: 将来の発着回数は作成例用の架空の値, en: Future movements are invented for this example}
    - {id: fy2035, name: {ja: 2035年度, en: FY2035}, operations: flights_2035.csv, source: *forecast}

air:
  daily_conversion: {NO2: {road_manual: 2012}, SPM: {road_manual: 2012}}

  airport: # all invented unless marked. An amount is given for every scenario, with 0 where there is none.
    engines: engines.csv
    engines_source: &invented {ja: 作成例用の架空の値（実際の諸元ではない）, en: "Invented for this example, not real data"}
    engine_height_m: 3

    taxiways: # each route on a runway has one. Without `minutes`, taxiing takes the standard 19 minutes out and 7 in.
      - id: out-16
        name: {ja: 滑走路16への出発, en: out to runway 16}
        routes: [1]
        path: [[160, 320], [60, 260], [-540, 1300], [-700, 1210]]
        minutes: {fy2012: 14, fy2027: 10, fy2035: 11} # the second taxiway shortens the queue
      - id: out-34
        name: {ja: 滑走路34への出発, en: out to runway 34}
        routes: [3]
        path: [[160, 320], [60, 260], [860, -1120], [700, -1210]]
        minutes: {fy2012: 15, fy2027: 11, fy2035: 12}
      - {id: in-16, name: {ja: 滑走路16からの到着, en: in from runway 16}, routes: [2], path: [[250, -430], [410, -340], [60, 260], [160, 320]]}
      - {id: in-34, name: {ja: 滑走路34からの到着, en: in from runway 34}, routes: [4, 5], path: [[-250, 430], [-90, 520], [60, 260], [160, 320]]}

    helicopters: # in place of the standard cycle: minutes on the pad (idle, takeoff) and along the route
      - {id: south, routes: [6, 7], minutes: {idle: 5, takeoff: 0.5, climb: 2, approach: 2.5}, source: *invented}

    aprons: # where auxiliary power units run
      - id: terminal
        name: {ja: 旅客エプロン, en: the passenger apron}
        outline: &apron [[-120, 740], [380, -130], [520, -40], [20, 820]]
        height_m: 6
        apu_minutes: {fy2012: 20, fy2027: 10, fy2035: 10} # for each departure and each arrival

    # Without `hours`, a source is divided between the time bands as the flights are.
    engine_tests:
      - id: run-up
        name: {ja: 試運転場, en: Run-up bay}
        east_m: 520
        north_m: -340
        aircraft: B738
        minutes: {idle: 20, takeoff: 2}
        tests_per_year: {fy2012: 120, fy2027: 140, fy2035: 160}
        hours: 7-19

    ground_vehicles:
      - id: gse # by its fuel
        name: {ja: 地上支援車両, en: Ground support}
        outline: *apron # they share that ground
        fuel_unit: L
        fuel_per_year: {fy2012: 900000, fy2027: 800000, fy2035: 850000}
        emission_g_per_unit: {NOx: 20, SPM: 0.8}
        source: *invented
      - id: service # or by its distance, with the `emission_factors` below
        name: {ja: 場内の連絡車両, en: Service vehicles}
        outline: *apron
        distance_m: 20000 # of one vehicle in a day
        speed_km_h: 15
        vehicles_per_day:
          fy2012: {light: 100, heavy: 40}
          fy2027: {light: 110, heavy: 45}
          fy2035: {light: 120, heavy: 50}

    boilers:
      - id: terminal
        name: {ja: 熱源施設, en: Heating plant}
        east_m: 110
        north_m: 930
        height_m: 20
        wet_gas_m3n_h: 3000
        gas_temperature_c: 180
        fuel_unit: m3
        fuel_per_year: {fy2012: 1200000, fy2027: 1300000, fy2035: 1400000}
        emission_g_per_unit: {NOx: 1.2, SPM: 0.02}
        source: *invented
        hours: 0-24

    access_roads: # the airport's own traffic, both directions together
      - id: east
        name: {ja: 空港通り, en: Airport Road}
        path: [[570, 450], [1250, 840], [1780, 1720]]
        speed_km_h: 40
        vehicles_per_day:
          fy2012: {light: 18000, heavy: 1500}
          fy2027: {light: 21000, heavy: 1700}
          fy2035: {light: 24000, heavy: 1900}

    car_parks:
      - id: main
        name: {ja: 一般駐車場, en: Main car park}
        outline: [[270, 620], [570, 100], [710, 180], [410, 700]]
        distance_m: 600
        speed_km_h: 10
        vehicles_per_day:
          fy2012: {light: 5000, heavy: 100}
          fy2027: {light: 5800, heavy: 120}
          fy2035: {light: 6600, heavy: 130}

    emission_factors: # of vehicles (published)
      fy2012: {fiscal_year: 2012, table: vehicle_factors.csv, source: *published}
      fy2027: {fiscal_year: 2027, table: vehicle_factors.csv, source: *published}
      fy2035: {fiscal_year: 2035, table: vehicle_factors.csv, source: *published}

    spacing_m: 50 # between points; it is a finding if halving it changes the result
    interpolate_sectors: true # smooth between the 16 directions, in tables and maps alike
    map: {points: 61}
    no2_conversion: # or exponential, or all. road_manual cannot take a fall, and is refused.
      method: power_law
      a: 0.3409 # published
      b: 0.7966
      source: {ja: 作成例用に転用した他事業の回帰式, en: a regression printed in a published assessment of an airport}

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period:
      ja: 増設する誘導路の供用を開始する時期及び発着回数が最大となる時期
      en: the year in which the new taxiway opens, and the year of the most movements
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、誘導路の複線化及び地上動力設備の整備を行う。2035年度の二酸化窒素の年平均値に占める本事業の寄与率は、敷地・沿道外の最大地点で[[air.airport.scenarios.fy2035.annual.NO2.max.share]]と予測する。これらのことから、航空機の運航及び飛行場の施設の供用による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The project doubles the taxiway and provides ground power. In FY2035 it adds
        [[air.airport.scenarios.fy2035.annual.NO2.max.share]] of the annual mean of nitrogen dioxide at the point of
        maximum outside the site. The impact is therefore judged to be reduced as far as is practicable for the proponent.

aircraft_noise: # flies the routes and scenarios of `airfield`
  survey:
    logs: # a row for each flight (synthetic: drawn about the computed levels, so they prove nothing of the method)
      - {id: N1, events: noise/events_N1.csv, first_day: 2012-10-15, last_day: 2012-10-21}
      - {id: N2, events: noise/events_N2.csv, first_day: 2012-10-15, last_day: 2012-10-21}
    method:
      ja: 騒音計（A特性、時間重み付け特性S）により屋外で連続測定し、暗騒音より10dB以上大きい航空機騒音を記録した（想定）。
      en: A meter outdoors (A weighting, slow) logged each flight that was 10 dB or more above the background (assumed).
    source: {ja: 例示のために作成した合成データ（実測値ではない）, en: "Synthetic data made for this example, not measured"}
  flights:
    noise_distance: noise/noise_distance.csv # invented: no such table comes with asesu
    noise_distance_source: *invented
    ground: soft # or hard, which has no lateral attenuation
    response: # printed only if a limit is exceeded
      ja: 基準値を超える地点の住宅については、防音工事の助成を続けるとともに、飛行経路直下の騒音を常時監視し、運航方法の改善を航空会社と協議する。
      en: >-
        Homes above the standard will keep their grants for sound insulation. Noise under the flight paths will be
        monitored, and quieter procedures discussed with the airlines.
    contours_db: [57, 62, 66]
    map: {half_width_m: 7000} # must hold the widest contour
    period:
      ja: 増設する誘導路の供用を開始する時期及び発着回数が最大となる時期
      en: the year in which the new taxiway opens, and the year of the most movements
    avoidance:
      ja: >-
        本事業では、低騒音型の機材への更新を進め、騒音の常時測定を行う。これらのことから、航空機の運航に伴う騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The project brings in quieter types and monitors the noise. The impact is therefore judged to be reduced as far
        as is practicable for the proponent.

measures: # each stands in the sections that it serves
  - id: taxiway
    serves: [air.airport]
    in_prediction: true
    text:
      ja: 平行誘導路を複線化し、出発機の待機時間を短縮する。
      en: A second parallel taxiway shortens the wait of departing aircraft.
    effect: {ja: 地上走行中の排出量が抑えられる。, en: Less is emitted in taxiing.}
  - id: ground-power
    serves: [air.airport]
    in_prediction: true
    text:
      ja: すべての固定スポットに地上動力設備を設け、補助動力装置の使用時間を短縮する。
      en: Every fixed stand has ground power, so that auxiliary power units run for less time.
    effect: {ja: 駐機中の排出量が減る。, en: Less is emitted at the stands.}
  - id: electric
    serves: [air.airport]
    text:
      ja: 地上支援車両の更新に当たっては、電動車両の導入を関係事業者に働きかける。
      en: Operators will be urged to replace their ground vehicles with electric ones.
    effect: {ja: エプロンからの排出量が減る。, en: Less is emitted on the apron.}
  - id: transit
    serves: [air.airport]
    text:
      ja: 空港の利用者及び従業員に、公共交通機関の利用を呼びかける。
      en: Passengers and staff will be encouraged to use public transport.
    effect: {ja: アクセス道路の交通量の増加が抑えられる。, en: Traffic on the access road grows less.}
  - id: insulation
    serves: [aircraft_noise.flights]
    text:
      ja: 基準値を超える地点の住宅に対し、防音工事の助成を続ける。
      en: Grants for sound insulation continue for homes where the standard is exceeded.
    effect: {ja: 屋内の騒音が低減される。, en: It is quieter indoors.}
  - id: fleet
    serves: [aircraft_noise.flights]
    in_prediction: true
    text: {ja: 航空会社と協力し、低騒音型の機材への更新を進める。, en: The airport works with airlines to bring in quieter types.}
    effect: {ja: 1回の飛行による騒音が小さくなる。, en: Each flight is quieter.}
  - id: monitoring
    serves: [aircraft_noise.flights]
    text:
      ja: 飛行経路の周辺で騒音を常時測定し、その結果を公表する。
      en: Noise is monitored about the routes at all times, and the results are published.
    effect: {ja: 予測との違いを把握し、追加の措置につなげる。, en: A departure from the prediction leads to further measures.}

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
    ja: 以上の対応を含む環境保全措置を確実に実施し、その効果を事後調査により確認する。これらのことから、本事業による環境への影響は、事業者の実行可能な範囲内で回避又は低減されているものと評価する。
    en: >-
      This response and the other measures will be carried out, and their effect confirmed by the follow-up surveys.
      The impact of the project is therefore judged to be avoided or reduced as far as is practicable for the
      proponent.

follow_up:
  - id: noise
    sections: aircraft_noise.flights
    item: {ja: 時間帯補正等価騒音レベル, en: Lden}
    receptors: [R1, R3]
    time: {ja: 増設する誘導路の供用開始後、通年, en: "All year, once the new taxiway is open"}
    method: {ja: 常時監視局による連続測定, en: "Continuously, at fixed monitors"}
    reason: {ja: 予測値が環境基準を超える地点があるため。, en: The prediction exceeds the standard at some places.}
