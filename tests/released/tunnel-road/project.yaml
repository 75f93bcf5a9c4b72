# A new two-lane road with a tunnel of 1.2 km. The project and its places are fictional.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 1

project:
  name: {ja: 都市計画道路あおば山線整備事業, en: Aobayama Road and Tunnel}
  proponent: {ja: あおば市, en: City of Aoba}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

# Positions are metres east and north of an origin of your choice, here the east portal. (invented)
receptors: # at 1.5 m unless height_m is given
  - {id: R1, name: {ja: 坑口北側住宅, en: North houses}, east_m: 35, north_m: 45}
  - {id: R2, name: {ja: 集合住宅3階, en: "Flats, third floor"}, east_m: 80, north_m: -25, height_m: 7.5}
  - {id: R3, name: {ja: あおば保育園, en: Aoba Nursery}, east_m: 610, north_m: 60}

weather: # roads need only its hourly wind; the survey reports the rest
  hourly: weather_synthetic.csv # synthetic
  anemometer_height_m: 10
  latitude: 35.30 # tells day from night
  longitude: 139.30
  station: {ja: 東坑口付近, en: Near the east portal}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

traffic: # hourly counts by direction and class
  - id: T1
    name: {ja: 県道あおば線, en: Aoba Road}
    counts: traffic.csv # invented
    period: {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # cross-sections (invented)
  - id: existing
    name: {ja: 県道あおば線, en: Aoba Road}
    bearing_deg: 0 # of its axis. Left and right are as seen looking that way.
    width_m: 6.5 # of the carriageway
    left_boundary_m: 5.5 # from the centre of the carriageway
    right_boundary_m: 5.5
    speed_km_h: 40
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.625, width_m: 3.25}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.625, width_m: 3.25}
  - id: new
    name: {ja: あおば山線, en: Aobayama Road}
    bearing_deg: 80
    width_m: 7
    left_boundary_m: 8
    right_boundary_m: 10
    speed_km_h: 40
    gradient_percent: -2.4 # it falls along the bearing, so the up lane runs downhill
    east_m: 591 # a position lets it predict at receptors too
    north_m: 104
    lanes:
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.75, width_m: 3.5}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.75, width_m: 3.5}

background: {NO2: 0.012, NOx: 0.015, SPM: 0.018} # annual means, in ppm but SPM in mg/m³ (invented)
background_source: {ja: 作成例用の架空の値, en: Invented for this example}

air:
  daily_conversion: # the road manual's formula, refitted (published). For its own figures: {road_manual: 2012}
    NO2:
      a0: 1.261
      a1: 0.380
      b0: 0.0003
      b1: 0.007
      source: &published {ja: トンネルを含む道路に係る既往の環境影響評価書の掲載値, en: Figures printed in the assessment of a road with a tunnel}
    SPM: {a0: 1.414, a1: 0.358, b0: 0.004, b1: 0.008, source: *published}

  construction_traffic: # spoil trucks on the existing road
    roads:
      - id: existing # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        land_use: suburban # built_up, suburban or open: sets how the wind falls towards the ground
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 空港に係る既往の環境影響評価書に掲載された排出係数, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: road_manual}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: levelling
        in_prediction: true
        text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
        effect: {ja: 排出の集中が避けられる。, en: Peaks of emission are avoided.}
      - id: driving
        text: {ja: 急発進・急加速を避け、待機中はエンジンを止めるよう運転者に指導する。, en: "Drivers are told to avoid hard acceleration and to stop their engines while they wait."}
        effect: {ja: 1台当たりの排出量が減る。, en: Each vehicle emits less.}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  operation_traffic: # the new road, away from the portal
    vehicles: &vehicles {ja: 計画路線の車両, en: planned traffic}
    roads:
      - id: new
        general_traffic: none # all the traffic of a new road is the project's
        project_traffic: {counts: planned_traffic.csv} # invented
        land_use: suburban
        receptors: [R3]
    emission_factors: &factors
      fiscal_year: 2030 # assumed. SPM, which the kinds do not give, follows the shipped curves of this year.
      source: *published
      kinds: # E = a/V + b V + c V² + d in g/km, mixed by share within each class (published)
        - id: car
          name: {ja: 乗用車, en: Cars}
          vehicle: light
          share: 0.745
          curves: {NOx: {a: 1.7034e-1, b: 3.8646e-4, c: -2.1113e-6, d: -6.1134e-3}}
        - id: light-goods
          name: {ja: 小型貨物車, en: Light goods}
          vehicle: light
          share: 0.255
          curves: {NOx: {a: 2.3263e-1, b: -1.4777e-3, c: 1.1817e-5, d: 8.3326e-2}}
        - id: bus
          name: {ja: バス, en: Buses}
          vehicle: heavy
          share: 0.090
          curves: {NOx: {a: 2.2345, b: -1.7144e-2, c: 9.4014e-5, d: 1.0868}}
        - id: heavy-goods
          name: {ja: 普通貨物車, en: Heavy goods}
          vehicle: heavy
          share: 0.910
          curves: {NOx: {a: 1.5285, b: -1.1722e-2, c: 6.4439e-5, d: 7.4271e-1}}
    no2_conversion: {method: road_manual}
    period: &period {ja: 計画交通量の発生が見込まれる2030年度, en: "fiscal 2030, when the planned traffic is expected"}
    measures:
      - id: verge
        in_prediction: true
        text: {ja: 車道の両側に歩道及び植樹帯を設ける。, en: Footways and planted verges line the carriageway.}
        effect: {ja: 車道から道路端までの距離が確保される。, en: The boundaries stand further from the traffic.}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、歩道及び植樹帯により車道と沿道との距離を確保する。あおば保育園における二酸化窒素の寄与率は[[air.operation_traffic.roads.new.annual.NO2.R3.share]]である。これらのことから、自動車の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Footways and verges keep the traffic away from its neighbours. At Aoba Nursery the road adds
        [[air.operation_traffic.roads.new.annual.NO2.R3.share]] of the nitrogen dioxide. Its impact is therefore judged
        to be reduced as far as is practicable for the proponent.

  tunnel: # the draft marks this method as not checked against the original
    vehicles: *vehicles
    portals:
      - id: east
        name: {ja: 東坑口, en: East Portal}
        road: new
        east_m: 0 # on the centre of the road
        north_m: 0
        faces: along # the open road runs from here along the road's bearing
        general_traffic: none
        project_traffic: {counts: planned_traffic.csv}
        land_use: suburban
        receptors: [R1, R2]
        length_m: 1200 # invented, like the gradient, width and area
        gradient_percent: -1
        width_m: 10
        area_m2: 62
        # The rest is invented, and of no use for another tunnel. Take the first two from your ventilation design,
        # and the others from the road manual (道路環境影響評価の技術手法), under tunnel portals.
        emission_share: 0.5 # of the tunnel's emission, what leaves by this portal
        exit_speed_m_s: 2.5 # U0; or 24 speeds, from 0:00
        jet_a: 1
        jet_b: 1
        jet_weight: 0.3 # in wind above 1 m/s; the equivalent-emission model has the rest
        source_shares: [0.19, 0.17, 0.15, 0.13, 0.11, 0.09, 0.07, 0.05, 0.03, 0.01] # over the first 100 m
        direction_classes: # the winds that take each of the four columns of the jet's parameters
          - [WSW, W, WNW]
          - [NW, NNW, N, NNE, NE]
          - [SE, SSE, S, SSW, SW]
          - [ENE, E, ESE]
        source: {ja: 作成例用の架空の値（実際の予測には使用できない）, en: "Invented for this example, and of no use in a real prediction"}
    emission_factors: *factors
    no2_conversion: {method: road_manual}
    period: *period
    measures:
      - id: siting
        in_prediction: true
        text: {ja: 坑口を住宅地から離れた位置に設ける。, en: The portal is sited away from housing.}
        effect: {ja: 排出ガスが住宅に達するまでの希釈が進む。, en: Its air is diluted before it reaches homes.}
      - id: cleaning
        text: {ja: トンネル内の路面及び壁面を定期的に清掃する。, en: The tunnel's road and walls are cleaned regularly.}
        effect: {ja: 粉じんの巻き上げが抑えられる。, en: Less dust is raised.}
    avoidance:
      ja: >-
        本事業では、坑口を住宅地から離すとともに、トンネル内を定期的に清掃する。これらのことから、坑口部における自動車の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The portal stands away from housing, and the tunnel will be kept clean. The impact of traffic at the portal is
        therefore judged to be reduced as far as is practicable for the proponent.
